import { NODES } from "../cells/nodes.js";
import type { Aim, Finding, Outcome, Part, Settled, Verdict } from "../finding.js";
import type { Reading } from "../fit/reading.js";
import type { Problem } from "../problem.js";
import { type Point, pointsOf } from "../steps/bracket.js";
import type { End } from "./end.js";
import { explains } from "./rule.js";
import type { Estimate } from "./series.js";

/** One component of f, as it was sampled. */
export interface Evidence extends Point {
  readonly component: number;
}

/** How far a sample is from what a continuation expects, and the noise there, both relative to f. */
export type Expectation = (sample: Evidence) => { readonly misfit: number; readonly noise: number };

export function evidenceIn({ fits, cell }: Reading): Evidence[] {
  const probes = [cell.near, cell.far].flatMap((edge) => (edge.open ? edge.probes : []));
  return fits.flatMap((fit) =>
    pointsOf(fit, 0, NODES - 1, probes).map(({ x, y }) => ({ x, y, component: fit.component })),
  );
}

/**
 * The samples beyond a distance that break the rule, from the outermost in.
 *
 * @param own Those that the analysis has taken. Those of the mesh count too.
 */
export function unexplained(
  end: End,
  start: number,
  expect: Expectation,
  own: readonly Evidence[],
  aim: Aim,
) {
  const beyond = (x: number): boolean => end.octavesFrom(start, end.distanceOf(x)) > 0;
  const inMesh = aim
    .parts()
    .filter(({ cell }) => beyond(cell.nodeAt(0)) || beyond(cell.a) || beyond(cell.b))
    .flatMap(({ reading }) => (reading ? evidenceIn(reading) : []));
  return [...inMesh, ...own]
    .filter(({ x, y }) => beyond(x) && !end.hasOverflowed(x, y))
    .map((sample) => {
      const { misfit, noise } = expect(sample);
      return { y: sample.y, distance: end.distanceOf(sample.x), misfit, noise };
    })
    .filter(({ misfit, noise }) => !explains(misfit, noise))
    .sort((p, q) => end.octavesFrom(q.distance, p.distance));
}

/** What is said of the last stretch of an end, in place of a model. */
export interface Remainder {
  /** The distance from which on it stands for f. */
  readonly start: number;
  /** The integral of each component. */
  readonly sums: readonly Estimate[];
  readonly magnitude: number;
  /** The verdict if its error is too large, or, if that is infinite, why there is no answer at all. */
  why(outcome: Outcome): Verdict;
}

/** Puts a remainder in the place of all the cells in its stretch. */
export function takeOver(end: End, { start, sums, magnitude, why }: Remainder, problem: Problem): Settled[] {
  const finding: Finding = {
    kind: "remainder",
    explain: (_: Part, outcome: Outcome) => why(outcome),
    overrule: ({ error }: Part, outcome: Outcome) => (error < Infinity ? undefined : why(outcome)),
  };
  return [settle(end, { start, sums, magnitude }, finding, problem)];
}

export function settle(
  end: End,
  remainder: Omit<Remainder, "why">,
  finding: Finding,
  { norm }: Problem,
): Settled {
  const { start, sums, magnitude } = remainder;
  const [values, errors] = [sums.map(({ value }) => value), sums.map(({ error }) => error)];
  const given = {
    value: values[0],
    values: norm && values,
    error: norm ? norm.of(errors) : errors[0],
    magnitude,
  };
  return { cell: end.cellFrom(end.sampleAt(start)), finding, given, takesOver: true };
}

export const eachComponent = <Item>({ width }: Problem, make: (component: number) => Item): Item[] =>
  Array.from({ length: width }, (_, component) => make(component));
