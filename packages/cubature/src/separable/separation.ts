import { Cell, type Witness } from "../cells/cell.js";
import { positionOf, sizeOf } from "../cells/grid.js";
import { witnessesAt } from "../cells/roots.js";
import { holds } from "../cells/side.js";
import { type Problem, toleranceFor } from "../problem.js";
import type { Sampler, Sampling } from "../sampler.js";
import { type Checkpoints, combFor, eachOf, ladderAt, spreadLike } from "./checkpoints.js";
import { type LineIntegrals, Lines } from "./lines.js";
import { Misfit } from "./misfit.js";
import { LEFT_OVER, Skeleton } from "./skeleton.js";

/** Lines are cheap, and a faint pole on one shows its law only at about this accuracy. */
const LOOSEST = 1e-7;
/** Between the nodes the rounding of the samples is magnified. A larger misfit shows that f is no such sum. */
const MOST_MISFIT = 2 ** -36;
/** A cell with so many nodes takes about as long as the lines do. */
const CHEAP_NODES = 10_000;
/** The checkpoints of each kind for each digit of the tolerance, in two dimensions and up. More find smaller hidden spots. */
const CHECKS_PER_DIGIT = [200, 600, 1500, 2500];

/** Whether these parts of a cell, and those after them, are likely to take longer than its lines. A test or a few more nodes would not. */
export const isDear = (parts: readonly Cell[]): boolean =>
  parts.length > 1 || (parts[0].testing.length === 0 && sizeOf(parts[0].sides) > CHEAP_NODES);

/** A first cell that covers the region and has kept its samples, with all the witnesses that it started with. */
export interface Whole {
  readonly cell: Cell;
  readonly witnesses: readonly Witness[];
}

/**
 * The same cell with an integral that meets the tolerance, if f is a sum of a few products.
 *
 * @param parts Those that replace it otherwise. They must then explain what its samples have shown.
 */
export function* separate(
  { cell, witnesses }: Whole,
  parts: readonly Cell[],
  problem: Problem,
  sampler: Sampler,
): Sampling<Cell | undefined> {
  const skeleton = cell.samples && Skeleton.of(cell.samples, cell.sides, cell.height);
  if (skeleton === undefined) return undefined;
  const separation = new Separation(cell, skeleton, problem, sampler);
  const settled = yield* separation.settle(witnesses);
  if (settled) return settled;
  const seen = yield* witnessesAt(separation.sights, cell.domain, sampler);
  for (const part of parts)
    part.witnesses = [...part.witnesses, ...seen.filter(({ position }) => holds(part.sides, position))];
  return undefined;
}

/** The integral over a cell from those along the lines of its skeleton. */
class Separation {
  private readonly lines: readonly Lines[];
  private readonly misfit: Misfit;
  private largestMisfit = LEFT_OVER;
  private readonly strays: (readonly number[])[] = [];

  constructor(
    private readonly cell: Cell,
    private readonly skeleton: Skeleton,
    private readonly problem: Problem,
    sampler: Sampler,
  ) {
    this.lines = skeleton.spans.map((span, axis) => {
      const pivots = span.pivots.map((nodes) => nodes.map((node, k) => positionOf(cell.sides[k], node)));
      return new Lines(span, pivots, axis, cell.domain, sampler);
    });
    this.misfit = new Misfit(skeleton, this.lines, cell.magnitude, cell.domain, sampler);
  }

  /** What it has seen between the nodes: where f is not the sum, the tops of the lines, where those cross, and their spots. */
  get sights(): (readonly number[])[] {
    const tops = this.lines.map((each) => each.tops.map(({ position }) => position));
    const crossings = tops[0].map((_, j) =>
      tops.map((each, axis) => each[Math.min(j, each.length - 1)][axis]),
    );
    return [...this.strays, ...tops.flat(), ...crossings, ...this.lines.flatMap(({ spots }) => spots)];
  }

  /** It gives nothing unless the lines are smooth, f is the same sum off the grid, and the tolerance is met. */
  *settle(witnesses: readonly Witness[]): Sampling<Cell | undefined> {
    const { cell, skeleton, lines } = this;
    const known = witnesses.map(({ position }) => position);
    const pivots = new Map(lines.flatMap((each) => each.pivots.map((pivot) => [String(pivot), pivot])));
    if (!(yield* this.holdsAt(eachOf([...known, ...[...pivots.values()].flatMap(ladderAt)]))))
      return undefined;

    let { value, magnitude } = cell;
    const tolerance = (): number => toleranceFor(this.problem, { size: Math.abs(value), magnitude });
    // If the integral cancels, only the first result shows by how much.
    for (let attempt = 0; attempt < 2 && tolerance() > 8 * this.largestMisfit * magnitude; attempt++) {
      const aim = tolerance();
      const integrals = yield* this.integrateLines(aim / magnitude, known);
      if (integrals === undefined) break;
      const weights = integrals.map(({ values }, axis) => lines[axis].span.weights(values));
      value = skeleton.apply(weights);
      magnitude = Math.max(magnitude, Math.abs(value));
      const carried = this.carried(integrals, weights);
      if (carried > tolerance() / 4 && tolerance() < aim / 2) continue;
      if (!(carried <= tolerance() / 4)) break;

      // A spot that adds to f counts alike everywhere, and one that multiplies it counts most where f is large.
      const profiles = integrals.map(({ profile }) => profile);
      for (const points of spreadLike(profiles, this.checksFor(tolerance() / magnitude)))
        if (!(yield* this.holdsAt(points))) return undefined;
      const error = carried + 2 * this.largestMisfit * magnitude;
      if (error > tolerance() / 2) break;
      const { domain, sides, height, leak } = cell;
      return Object.assign(new Cell(domain, sides, []), {
        value,
        values: [value],
        error,
        magnitude,
        height,
        leak,
      });
    }
    return undefined;
  }

  private *holdsAt(points: Checkpoints): Sampling<boolean> {
    const worst = yield* this.misfit.worstOf(points);
    this.largestMisfit = Math.max(this.largestMisfit, worst.misfit);
    if (worst.misfit <= MOST_MISFIT) return true;
    this.strays.push((yield* this.misfit.climbFrom(worst)).position);
    return false;
  }

  private checksFor(accuracy: number): number {
    const perDigit = CHECKS_PER_DIGIT[Math.min(this.lines.length - 2, CHECKS_PER_DIGIT.length - 1)];
    return Math.ceil(this.problem.share * perDigit * Math.max(2, -Math.log10(accuracy) - 1));
  }

  /** Each line must explain its own nodes, the comb, and its sample at the place of each known position. */
  private *integrateLines(
    accuracy: number,
    known: readonly (readonly number[])[],
  ): Sampling<LineIntegrals[] | undefined> {
    const all: LineIntegrals[] = [];
    const comb = combFor(this.lines.length);
    for (const [axis, lines] of this.lines.entries()) {
      const side = this.cell.sides[axis];
      const witnesses = [...known.map((position) => position[axis]), ...comb];
      for (let node = 0; node < side.order; node++) witnesses.push(positionOf(side, node));
      const share = accuracy / (16 * lines.span.rank * this.lines.length);
      const integrals = yield* lines.integrate(Math.min(Math.max(share, LEFT_OVER / 4), LOOSEST), witnesses);
      if (integrals === undefined) return undefined;
      all.push(integrals);
    }
    return all;
  }

  /** The error that the lines bring into the integral, which is linear in those of each axis. */
  private carried(integrals: readonly LineIntegrals[], weights: readonly (readonly number[])[]): number {
    let sum = 0;
    for (const [axis, { values, error }] of integrals.entries())
      for (const j of values.keys()) {
        const shift = this.lines[axis].span.weights(values.map((_, k) => (k === j ? error : 0)));
        sum += Math.abs(this.skeleton.apply(weights.map((each, k) => (k === axis ? shift : each))));
      }
    return sum;
  }
}
