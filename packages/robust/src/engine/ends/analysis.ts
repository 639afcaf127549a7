import type { Probing } from "@quadkit/adaptive";
import { type Sample, samplesAt } from "../cells/sample.js";
import type { Aim, Finding, Part, Step, Successor } from "../finding.js";
import { MOST_FITS, type Reading } from "../fit/reading.js";
import { approach, followTail, isRoughAtEdge, isUnexplored } from "./approach.js";
import { blamedNoise, continueCancellation, lostToCancellation, noiseBefore } from "./cancellation.js";
import { End } from "./end.js";
import { continueSlowEnd, isSlow } from "./slow-end.js";
import { continueWave, mayOscillateWithoutEnd } from "./wave.js";

// The analysis of an end. The mesh approaches an end for as long as samples can follow f. Where they cannot, because f
// oscillates without end, cancels to noise or outlasts the doubles, a continuation stands for the rest, under one rule.

/** What is wrong at an end, and the way to deal with it. */
export interface EndFinding extends Finding {
  readonly kind: "distant-tail" | "singular-end" | Pattern;
  remedy(reading: Reading, aim: Aim): Step;
}

type Pattern = "wave" | "cancellation" | "slow-end";

/** A continuation that has been tried: for good, or until the mesh has passed the distance at which it was refused. */
class Attempts {
  readonly made: { readonly end: End; readonly pattern: Pattern; refusedAt?: number }[] = [];
}

/** Gives the cells that take over, or none, or the distance of a sample that it does not explain. */
type Continue = (
  end: End,
  distance: number,
  reading: Reading,
  aim: Aim,
) => Probing<Successor[] | { refusedAt: number }>;

/**
 * A continuation is tried at most so many times at one end.
 * Lower: the stairs of a cancellation beyond a few jumps are integrated. Higher: a true staircase costs more.
 */
const MOST_ATTEMPTS = 8;

const DISTANT_TAIL: EndFinding = { kind: "distant-tail", remedy: followTail };

/** When the error of a cell is the largest: what no finding for the inside of a range could put right. */
export function findAtEnd(reading: Reading, aim: Aim): EndFinding | undefined {
  if (isUnexplored(reading)) return DISTANT_TAIL;
  if (!aim.problem.accuracy.continuesEnds) return undefined;
  return (
    (mayOscillateWithoutEnd(reading, aim.problem)
      ? atNearEdge("wave", continueWave, reading, aim)
      : undefined) ??
    cancellation(lostToCancellation(reading, aim), aim) ??
    (isSlow(reading, "steep") ? atNearEdge("slow-end", continueSlowEnd, reading, aim) : undefined)
  );
}

/** Most of the error lies between an edge and the first node. */
export const findInGap = ({ lead }: Reading): EndFinding | undefined =>
  lead.troubledGap && { kind: "singular-end", remedy: approach(lead, lead.troubledGap) };

/** The roughness gathers at the nodes next to an edge. */
export const findBesideEdge = (reading: Reading): EndFinding | undefined =>
  isRoughAtEdge(reading) ? { kind: "singular-end", remedy: approach(reading.lead, undefined) } : undefined;

/** However small the error looks: an end that has not been looked at closely enough. */
export function findUnseenEnd(reading: Reading): EndFinding | undefined {
  if (isUnexplored(reading)) return DISTANT_TAIL;
  const fit = reading.fits.find(({ troubledGap, error }) => troubledGap?.outweighsCell && error < Infinity);
  return fit && { kind: "singular-end", remedy: approach(fit, fit.troubledGap) };
}

/** However small the error looks: an end whose samples are not the whole of f. */
export function findDoubtfulEnd(reading: Reading, aim: Aim): EndFinding | undefined {
  if (!aim.problem.accuracy.continuesEnds) return undefined;
  return (
    cancellation(lostToCancellation(reading, aim), aim) ??
    (isSlow(reading, "doubtful") ? atNearEdge("slow-end", continueSlowEnd, reading, aim) : undefined)
  );
}

/** The run is about to fail for a settled cell, which a continuation may yet replace. */
export function findRescue(reading: Reading, part: Part, aim: Aim): EndFinding | undefined {
  if (!aim.problem.accuracy.continuesEnds) return undefined;
  return cancellation(reading.error < Infinity ? blamedNoise(reading, aim) : noiseBefore(part, aim), aim);
}

function cancellation(suspects: readonly { end: End; distance: number }[], aim: Aim): EndFinding | undefined {
  for (const { end, distance } of suspects) {
    const found = attempt("cancellation", continueCancellation, end, distance, aim);
    if (found !== undefined) return found;
  }
  return undefined;
}

function atNearEdge(
  pattern: Pattern,
  proceed: Continue,
  { cell }: Reading,
  aim: Aim,
): EndFinding | undefined {
  const end = End.at(cell.near.x, cell.far.x, aim.problem);
  return attempt(pattern, proceed, end, end.distanceOf(cell.far.x), aim);
}

function attempt(
  kind: Pattern,
  proceed: Continue,
  whole: End,
  distance: number,
  aim: Aim,
): EndFinding | undefined {
  const { made } = aim.recall(Attempts);
  const earlier = made.filter(({ end, pattern }) => pattern === kind && end.is(whole));
  const refusedAt = earlier[0]?.refusedAt;
  const passed = refusedAt !== undefined && whole.octavesFrom(refusedAt, distance) > 0;
  if (earlier.length > 0 && !(passed && earlier.length < MOST_ATTEMPTS)) return undefined;
  const end = refusedAt === undefined ? whole : whole.beyond(refusedAt);
  return {
    kind,
    *remedy(reading) {
      const record: (typeof made)[number] = { end, pattern: kind };
      made.unshift(record);
      const taken: Sample[] = [];
      const step = proceed(end, distance, reading, aim);
      // The far looks at a wave are at places that the mesh could never resolve.
      const outcome = yield* kind === "wave" ? step : recording(step, aim.problem.width, taken);
      aim.strays.push(...taken);
      if (Array.isArray(outcome)) return outcome;
      record.refusedAt = outcome.refusedAt;
      return [];
    },
  };
}

/** A step, with a record of its samples. */
function* recording<Outcome>(step: Probing<Outcome>, width: number, taken: Sample[]): Probing<Outcome> {
  let turn = step.next();
  while (!turn.done) {
    const ys = yield turn.value;
    if (width <= MOST_FITS) taken.push(...samplesAt(turn.value, ys, width));
    turn = step.next(ys);
  }
  return turn.value;
}
