import type { Probing } from "@quadkit/adaptive";
import { closestApproach, midwayInDoubles } from "../cells/doubles.js";
import type { Sample } from "../cells/sample.js";
import type { Aim, Outcome, Successor } from "../finding.js";
import { isFaint } from "../fit/fit.js";
import type { Reading } from "../fit/reading.js";
import type { Problem } from "../problem.js";
import { roundoff, tooSlow } from "../verdict.js";
import { eachComponent, type Remainder } from "./continuation.js";
import type { End } from "./end.js";
import {
  CONVINCING,
  ENOUGH_TERMS,
  type Estimate,
  FEWEST_TERMS,
  SLOW_FALL,
  sumToInfinity,
  total,
} from "./series.js";
import { continueShells, measure, termsOf } from "./shells.js";

// The mass of an octave falls only like a power of the logarithm of the distance, as with 1/(x ln² x). Most of what
// remains then lies beyond the doubles. In that logarithm it is an ordinary tail, whose shells form a geometric series.

/**
 * So many shells double the logarithm of the distance.
 * Lower: too few fit within the doubles. Higher: they are too alike to be extrapolated.
 */
const SHELLS_PER_DOUBLING = 4;
const GROWTH = 2 ** (1 / SHELLS_PER_DOUBLING);
/**
 * With t the logarithm of the distance, the mass of an octave is tested for a power of t up to this one.
 * Lower: such an end is left to a fixed power, which misjudges it.
 * Higher: the one test is spent too far out, and the end is flagged.
 */
const STEEPEST = 12;
/**
 * A mass that falls no faster than this power of t is never left to a model with a fixed power of the distance.
 * Lower: a divergent end is followed to the end of the doubles. Higher: ordinary powers pay for the shells.
 */
const SLOWEST_TRUSTED = 3;
/** Over the few shells beside a point other than 0, a mass that has no sum can seem to fall by a power of t near this. */
const SLOWEST_BOUNDED = 1.75;

/** @param kind `"doubtful"` for a mass that falls so slowly that it may have no sum, however small the error looks. */
export function isSlow({ cell, lead: { nearGap, piece } }: Reading, kind: "steep" | "doubtful"): boolean {
  if (nearGap === undefined || nearGap.edge.octaves === 0) return false;
  const power = kind === "steep" ? STEEPEST : SLOWEST_TRUSTED;
  const depth = (Number.isFinite(cell.near.x) ? -1 : 1) * Math.log(cell.chart.to);
  // A rate of a half is that of an ordinary square root.
  return (
    depth > power &&
    nearGap.rate > 0 &&
    nearGap.rate < Math.min(power / depth, 0.4) &&
    piece.tail > piece.noise
  );
}

export function* continueSlowEnd(
  end: End,
  reached: number,
  _: Reading,
  aim: Aim,
): Probing<Successor[] | { refusedAt: number }> {
  const { problem } = aim;
  // Beside a point other than 0 the doubles end soon, so the shells may have to start further out.
  const roomy = end.innermost ** (GROWTH ** -(ENOUGH_TERMS + 1));
  const outer = end.sampleAt(!end.infinite && roomy > reached && end.covers(roomy) ? roomy : reached);
  const growing = yield* shellsFrom(end, outer, (distance) => distance ** GROWTH, problem);
  if (growing === undefined || growing.length < FEWEST_TERMS) return [];
  const summed = sumOf(end, growing, problem);
  if (summed !== undefined) return yield* continueShells(end, growing, [], summed, aim);
  const rough = growing.find(({ lead }) => !isFaint(lead.piece));
  if (rough !== undefined) return { refusedAt: end.distanceOf(end.edgesOf(rough.cell).inner.x) };

  // Beside a point other than 0 the shells are too few to tell much. A mass that falls ever faster over them is a
  // power of the distance, which the mesh follows better.
  const [earlier, before, last] = growing.slice(-3).map(({ magnitude }) => magnitude);
  if (!end.infinite && end.x !== 0 && last / before < (1 - SLOW_FALL / 4) * (before / earlier)) return [];

  // Powers that are all but 1/x, even times a logarithm, are geometric over shells of equal width.
  const deepest = end.distanceOf(end.edgesOf(growing[growing.length - 1].cell).inner.x);
  const ratio = (deepest / end.distanceOf(outer.x)) ** (1 / ENOUGH_TERMS);
  const even = yield* shellsFrom(end, outer, (distance) => distance * ratio, problem);
  const evenly = even && sumOf(end, even, problem);
  if (even && evenly) return yield* continueShells(end, even, [], evenly, aim);

  if (last < before / GROWTH ** (SLOWEST_TRUSTED - 1)) return [];
  // Where the doubles end too soon for a sum, a steady fall still bounds the rest.
  const fall = Math.max(last / before, before / earlier);
  const isBounded = !end.infinite && end.x !== 0 && fall < GROWTH ** (1 - SLOWEST_BOUNDED);
  const sums = eachComponent(problem, (k) => {
    const { value, error } = total(termsOf(growing, k, end));
    return { value, error: isBounded ? error + (2 * last) / (1 - fall) : Infinity };
  });
  const why = (outcome: Outcome) =>
    isBounded
      ? roundoff(outcome, { cause: "slow-convergence", where: end.x }, { kind: "move-to-zero", at: end.x })
      : tooSlow(end.x, problem.kernel !== undefined);
  return yield* continueShells(end, growing, [], { sums, magnitude: last, why }, aim);
}

/** Up to the end of the doubles, or to where the formula overflows. None if f comes to an end of its own. */
function* shellsFrom(
  end: End,
  outer: Sample,
  next: (distance: number) => number,
  problem: Problem,
): Probing<Reading[] | undefined> {
  const shells: Reading[] = [];
  let edge = outer;
  let limit = end.xAt(end.infinite ? end.innermost : closestApproach(end.x));
  let component = 0;
  for (let distance = next(end.distanceOf(outer.x)); !end.isPast(distance); distance = next(distance)) {
    const inner = end.sampleAt(distance);
    const shell = yield* measure(end.shell(edge, inner), problem);
    component = shell.lead.component;
    if (!shell.lead.complete || inner.ys[component] === 0) {
      limit = inner.x;
      break;
    }
    shells.push(shell);
    edge = inner;
  }
  return shells.length > 0 && (yield* keepsMass(end, edge, limit, component)) ? shells : undefined;
}

function sumOf(end: End, shells: readonly Reading[], problem: Problem): Omit<Remainder, "start"> | undefined {
  const magnitude = shells.reduce((sum, shell) => sum + shell.magnitude, 0);
  const sums = eachComponent(problem, (k) => {
    const terms = termsOf(shells, k, end);
    // A component that converges quickly is all in the first shells.
    return Math.abs(terms.at(-1)?.value ?? Infinity) <= Number.EPSILON * magnitude
      ? total(terms)
      : sumToInfinity(terms);
  });
  const convincing = (sum: Estimate | undefined): sum is Estimate =>
    sum !== undefined && sum.error <= CONVINCING * Math.max(magnitude, Math.abs(sum.value));
  const why = (outcome: Outcome) => roundoff(outcome, { cause: "slow-convergence", where: end.x });
  return sums.every(convincing) ? { sums, magnitude, why } : undefined;
}

/** Whether f keeps its mass up to a point, or up to a sheer drop so far in that its formula has overflowed. */
function* keepsMass(end: End, from: Sample, to: number, component: number): Probing<boolean> {
  let [good, bad, last] = [from.x, to, from.ys[component]];
  while (Math.abs(Math.log(end.distanceOf(good) / end.distanceOf(bad))) > 1 / 64) {
    const x = end.xAt(midwayInDoubles(end.distanceOf(good), end.distanceOf(bad)));
    if (x === good || x === bad) break;
    const y = (yield [x])[component];
    if (y !== 0 && Number.isFinite(y)) [good, last] = [x, y];
    else bad = x;
  }
  const massAt = (x: number, y: number): number => Math.abs(y) * end.distanceOf(x);
  const innocent = bad === to || end.hasOverflowed(good, 0);
  return innocent && massAt(good, last) > massAt(from.x, from.ys[component]) / GROWTH ** STEEPEST;
}
