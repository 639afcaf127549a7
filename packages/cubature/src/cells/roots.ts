import { type Domain, isInCube, neighboursOf, sampleThrough } from "../domains/domain.js";
import type { Sampler, Sampling } from "../sampler.js";
import { Sobol } from "../sobol/sobol.js";
import { Cell, type Witness } from "./cell.js";
import { lobatto } from "./lobatto.js";
import { firstOrder, startingOrder } from "./orders.js";

type Position = readonly number[];

/** A domain for cells, with the positions in its cube that must not be overlooked. */
export interface Root {
  readonly domain: Domain;
  readonly witnesses: readonly Position[];
}

/** The distances from a known point at which its sides are looked at, since nothing tells its width. */
const RUNGS = /* @__PURE__ */ Array.from({ length: 16 }, (_, rung) => 2 ** (-4 - 1.5 * rung));

/** A position, and others toward each face. The tail of a peak may reach into a cell between the nodes of a face. */
const starAround = (centre: Position): Position[] => [
  centre,
  ...RUNGS.flatMap((distance) => neighboursOf(centre, distance)),
];

const firstNodes: Float64Array[] = [];

/** So many inner nodes of the first cell, spread evenly. The count is the same in every call. */
export function someFirstNodes(dimension: number, count: number): Float64Array {
  firstNodes[dimension] ??= new Sobol(dimension, { seed: 0 }).take(count).map((share) =>
    lobatto(firstOrder(dimension))
      .nodes.subarray(1, -1)
      .reduce((nearest, node) => (Math.abs(node - share) < Math.abs(nearest - share) ? node : nearest)),
  );
  return firstNodes[dimension];
}

/** The first cell of each domain, with its witnesses sampled. */
export function* rootCells(
  roots: readonly Root[],
  points: readonly Position[],
  sampler: Sampler,
): Sampling<Cell[]> {
  const { dimension } = sampler;
  const order = startingOrder(sampler, roots[0].domain);
  const sides = Array.from({ length: dimension }, () => ({
    from: 0,
    to: 1,
    order,
  }));
  const cells: Cell[] = [];
  for (const { domain, witnesses } of roots) {
    const known = points.flatMap((point) => (domain.positionOf ? starAround(domain.positionOf(point)) : []));
    const positions = [...witnesses, ...known.filter(isInCube)];
    cells.push(new Cell(domain, sides, yield* witnessesAt(positions, domain, sampler)));
  }
  return cells;
}

/** Samples some positions as lasting witnesses. Those where f has no value are left out. */
export function* witnessesAt(
  positions: readonly Position[],
  domain: Domain,
  sampler: Sampler,
): Sampling<Witness[]> {
  if (positions.length === 0) return [];
  const { width } = sampler;
  const ys = yield* sampleThrough(domain, positions.flat(), sampler);
  return positions.flatMap((position, i) =>
    sampler.sizeAt(ys, i) < Infinity
      ? { position, ys: [...ys.subarray(i * width, (i + 1) * width)], lasting: true }
      : [],
  );
}
