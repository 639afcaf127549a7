import type { Probing } from "@quadkit/adaptive";
import { isSubnormal, ROUNDING } from "../cells/doubles.js";
import { GAP, NODES } from "../cells/nodes.js";
import type { Aim, Finding, Outcome, Successor, Verdict } from "../finding.js";
import { LOUDEST_NOISE } from "../fit/close-up.js";
import { isFaint } from "../fit/fit.js";
import type { Reading } from "../fit/reading.js";
import type { Problem } from "../problem.js";
import { proveNoise } from "../steps/close-look.js";
import { divergent, roundoff } from "../verdict.js";
import { End } from "./end.js";
import { isClean, isLevel, isTelling, isUsable, loudness, marchInward, marchOutward } from "./march.js";
import { eachComponent, Remainder, termsOf } from "./remainder.js";
import { type Estimate, FEWEST_TERMS, SLOW_FALL, sumToInfinity, total } from "./series.js";

/**
 * An f whose last shell holds this many times less than the one before falls faster than any power.
 * Lower: a noisy tail that cannot be summed is resolved in vain. Higher: a bell whose foot underflows is flagged.
 */
const STEEP_FALL = 16;
const NOISE_LEVEL = 1e-12;

/**
 * Toward an end, f is the small difference of large numbers. It turns noisy, then into stairs, and at last into 0 or an
 * infinity. Resolving that would integrate the wrong function, so f is continued from the clean side.
 * The rounding of x itself does the same beside any limit but 0.
 */
export class Cancellation implements Finding {
  readonly kind = "cancellation";

  /** @param start The distance at which the trouble was seen. */
  private constructor(
    private readonly end: End,
    private readonly start: number,
  ) {}

  static find(reading: Reading, aim: Aim): Cancellation | undefined {
    const { ys, piece, complete } = reading.lead;
    if ((piece.resolved && complete) || isSubnormal(ys)) return undefined;
    const side = [0, NODES - 1].find((node) => isLost(ys[node]));
    return side === undefined ? Cancellation.atStair(reading, aim) : Cancellation.atLoss(reading, side, aim);
  }

  /** f is still rough beside a jump that was found, which may be one stair of many. */
  private static atStair({ cell }: Reading, aim: Aim): Cancellation | undefined {
    const jump = [cell.near, cell.far].find((edge) => edge.open && edge.step !== 0);
    return jump && Cancellation.near(jump.x, 0, cell.chart.origin, aim);
  }

  /** f is 0 or has no value at the outermost node on one side, after values that matter. */
  private static atLoss({ cell, lead: { ys } }: Reading, side: number, aim: Aim): Cancellation | undefined {
    const kept = ys.flatMap((y, i) => (isLost(y) ? [] : [i]));
    if (isLevel(kept.map((i) => ys[i]))) return undefined;
    const last = kept[side === 0 ? 0 : kept.length - 1];
    const x = cell.nodeAt(last);
    const found = Cancellation.near(x, Math.sign(cell.nodeAt(side) - x), cell.chart.origin, aim);
    if (found === undefined) return undefined;
    const massAt = (i: number): number => Math.abs(ys[i] * found.end.distanceOf(cell.nodeAt(i)));
    // A stretch of zeros may be left as it is if it hides little. One with no values needs more excuse than that.
    const negligible = ys[side] === 0 ? LOUDEST_NOISE * aim.tolerance : 0;
    return massAt(last) > Math.max(negligible, ROUNDING * Math.max(...kept.map(massAt))) ? found : undefined;
  }

  /** The tolerance is not met, for the noise in this cell or because it can be split no further. */
  static blamed(reading: Reading, aim: Aim): Cancellation | undefined {
    const { cell, error, lead } = reading;
    if (!(error > aim.tolerance / 4) || isSubnormal(lead.ys) || !(lead.irreducible || cell.near.open))
      return undefined;
    const node = lead.noisy ? reading.roughness.node : 0;
    return Cancellation.near(cell.nodeAt(node), 0, cell.chart.origin, aim);
  }

  /** @param heading The side of x on which the end must lie, or 0 for either. */
  private static near(x: number, heading: number, origin: number, aim: Aim): Cancellation | undefined {
    const { problem, tried } = aim;
    if (!problem.accuracy.continuesEnds) return undefined;
    const below = problem.stops.reduce((nearest, stop) => (stop < x ? stop : nearest), -Infinity);
    const above = problem.stops.find((stop) => stop > x) ?? Infinity;
    // The origin of a chart may be a singular point that was found.
    const places = below < origin && origin < above && origin !== x ? [below, above, origin] : [below, above];
    for (const place of places.filter((place) => heading * Math.sign(place - x) >= 0)) {
      const end = End.at(place, x, problem);
      const start = end.distanceOf(x);
      const deep =
        start > 0 && end.covers(end.inward(start, -2)) && (!end.infinite || heading !== 0 || start > 1);
      if (deep && !tried.has(`cancellation ${end.key}`)) return new Cancellation(end, start);
    }
    return undefined;
  }

  *remedy({ lead }: Reading, { problem, tolerance, tried }: Aim): Probing<Successor[]> {
    const { end } = this;
    tried.add(`cancellation ${end.key}`);
    const middle = end.sampleAt(this.start);
    const inward = yield* marchInward(end, middle, lead.component, problem);
    const deepest = inward[inward.length - 1];
    const outOfDoubles =
      end.isPast(end.distanceOf(end.edgesOf(deepest.cell).inner.x)) && isFaint(deepest.lead.piece);
    // A shell that fails right after a clean one has met a feature of f.
    const drowned = !isUsable(deepest) && !inward.slice(-2).some(isClean);
    if (!outOfDoubles && !drowned) return [];
    const outward = yield* marchOutward(end, middle, lead.component, drowned && inward.length === 1, problem);
    const shells = usableRun([...outward.reverse(), ...inward]);
    if (shells.length < FEWEST_TERMS) return [];
    const noisy = yield* provesNoise(shells, problem);
    if (!noisy && !outOfDoubles) return [];

    const sums = eachComponent(problem, (k) => this.sum(shells, k));
    const [before, last] = shells.slice(-2).map(({ magnitude }) => magnitude);
    // What falls faster than any power is no tail to continue, and too small to be misread.
    if (sums.some(({ error }) => error > tolerance) && (!noisy || last < before / STEEP_FALL)) return [];
    const magnitude = shells.reduce((sum, shell) => sum + shell.magnitude, 0);
    const endless = sums.some(({ error }) => error === Infinity);
    const zone = end.cellFrom(end.edgesOf(shells[0].cell).outer);
    return Remainder.of(zone, sums, magnitude, problem, (outcome) => this.message(endless, outcome));
  }

  /** One component from the first shell all the way in. If it cannot be continued, its last shells bound the rest. */
  private sum(all: readonly Reading[], component: number): Estimate {
    // One component may drown before the others do.
    const drowned = all.findIndex(({ fits }) =>
      fits.some((fit) => fit.component === component && !isTelling(fit)),
    );
    const shells = drowned > 3 ? all.slice(0, drowned) : all;
    const terms = termsOf(shells, component, this.end);
    const [before, , last] = shells
      .slice(-3)
      .map(({ fits, magnitude }) => fits.find((fit) => fit.component === component)?.magnitude ?? magnitude);
    const ratio = last === 0 ? 0 : Math.sqrt(last / before);
    const { value, error } = total(terms);
    const bounded = { value, error: ratio < 1 - SLOW_FALL ? error + (2 * last) / (1 - ratio) : Infinity };
    const continued = sumToInfinity(terms);
    return continued && continued.error < bounded.error ? continued : bounded;
  }

  private message(endless: boolean, outcome: Outcome): Verdict {
    const cure = { kind: "avoid-cancellation" } as const;
    const where = this.end.x;
    return endless
      ? divergent("slow-into-noise", where, cure)
      : roundoff(outcome, { cause: "cancelling-formula", where }, cure);
  }
}

const isLost = (y: number): boolean => y === 0 || !Number.isFinite(y);

/** The first unbroken run of usable shells. */
function usableRun(shells: readonly Reading[]): Reading[] {
  const first = shells.findIndex(isUsable);
  const end = shells.findIndex((shell, i) => i > first && !isUsable(shell));
  return first < 0 ? [] : shells.slice(first, end < 0 ? undefined : end);
}

/** Whether the shells show the noise of a cancellation, which is louder than that of any other formula. */
function* provesNoise(shells: readonly Reading[], { width }: Problem): Probing<boolean> {
  const rough = shells.filter((shell) => {
    const { piece } = shell.lead;
    // The rounding of the nodes is undone to first order, which leaves the square of their shift.
    const shift = (Number.EPSILON * Math.abs(piece.chart.origin)) / (GAP * piece.chart.scale);
    return !piece.resolved && loudness(shell) > NOISE_LEVEL + shift * shift;
  });
  if (rough.length < 3) return false;
  // Noise that grows and then stops short is a term that has been rounded away, as x² is in 1 − (1 − x)².
  const stop = shells.findIndex(
    (shell, i) => i > 0 && loudness(shell) < LOUDEST_NOISE * loudness(shells[i - 1]),
  );
  if (stop > 3 && shells.slice(stop - 4, stop).every((shell) => rough.includes(shell))) return true;
  // The fainter it is, the more of its stairs a close-up spans.
  rough.sort((p, q) => loudness(p) - loudness(q));
  for (const shell of new Set([1 / 2, 1 / 4, 0].map((share) => rough[Math.floor(share * rough.length)])))
    if (yield* proveNoise(shell.lead, shell.roughness.node, width)) return true;
  return false;
}
