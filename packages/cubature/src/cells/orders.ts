import type { Domain } from "../domains/domain.js";
import type { Sampler } from "../sampler.js";
import { Cell } from "./cell.js";
import type { Fit } from "./fit.js";
import { holds, type Side } from "./side.js";

/** Six null rules need seven nodes. */
const LOWEST_ORDER = 7;
const HIGHEST_ORDER = 41;
/** The most nodes of a cell, and the most values of all the components, which bound the memory. */
const MOST_NODES = 2 ** 20;
const MOST_VALUES = 2 ** 25;
const largestCell = (width: number): number => Math.min(MOST_NODES, MOST_VALUES / width);

/** With more nodes the decay quickens, and more of it is counted on. */
const QUICKENING = 0.7;

/** The first cell is the only look at the whole, so it is as dense as is cheap. */
export const firstOrder = (dimension: number): number => [25, 25, 11][dimension - 1] ?? LOWEST_ORDER;
/** A frame holds a whole peak with its tails, of which fewer nodes show nothing. */
const FRAME_ORDERS = [25, 25, 21, 23, 15];

export function startingOrder({ dimension, width }: Sampler, { truncated }: Domain): number {
  const order = truncated ? FRAME_ORDERS[dimension - 1] : undefined;
  return order && order ** dimension <= largestCell(width) ? order : firstOrder(dimension);
}

/** Whether the first cell fits, which it does in up to seven dimensions. */
export const canStart = ({ dimension, width }: Sampler): boolean =>
  firstOrder(dimension) ** dimension <= largestCell(width);
/** Where a shape is unresolved, more cells do more than more nodes. */
const roughOrder = (dimension: number): number => (dimension === 2 ? 11 : 9);

/**
 * The cells that replace one. An axis whose null rules decay gets as many more nodes as that decay calls for,
 * and the worst of the others are halved.
 *
 * @param allowed The error that one axis of one cell may have.
 */
export function refine(cell: Cell, allowed: number): Cell[] {
  const { sides, fits, domain, witnesses } = cell;
  const axes = sides.map((_, axis) => axis);
  const worst = Math.max(...fits.map(({ hopedError }) => hopedError));
  const hopeful = axes.filter((axis) => fits[axis].error > Math.max(2 * fits[axis].hopedError, allowed / 8));
  const hoped = fits.reduce((sum, { hopedError }) => sum + hopedError, cell.missed);
  // A test costs a line, and is wasted only if the cell must be refined whatever it shows.
  if (hopeful.length > 0 && !cell.doubted && hoped < Math.min(cell.error / 2, 4 * sides.length * allowed))
    return [cell.toTest(hopeful)];

  const target = Math.min(allowed, worst / 2);
  const wanted = sides.map(({ order }, axis) => orderFor(order, fits[axis], target));
  const orders = affordable(
    wanted.map((order, axis) => (order > HIGHEST_ORDER ? sides[axis].order : order)),
    largestCell(cell.values.length),
  );
  // A witness that was missed shows no direction.
  const blind = cell.missed > worst;
  const urgency = (axis: number): number =>
    blind ? sides[axis].to - sides[axis].from : fits[axis].hopedError;
  const halved = axes
    .filter((axis) => blind || (fits[axis].hopedError > worst / 4 && orders[axis] <= sides[axis].order))
    .sort((p, q) => urgency(q) - urgency(p))
    .slice(0, sides.length > 3 ? 1 : 3);

  const own = cell.roughness - cell.missed;
  const ancestry = own > 0 && halved.length > 0 ? [...cell.ancestry, own] : cell.ancestry;
  const orderOf = (axis: number): number =>
    halved.length === 0 ? orders[axis] : orderOfParts(sides, axis, fits[axis], orders[axis]);
  const parts: Cell[] = [];
  // Each bit of a corner picks a half of one axis.
  for (let corner = 0; corner < 1 << halved.length; corner++) {
    const box = sides.map(({ from, to }, axis): Side => {
      const bit = halved.indexOf(axis);
      const middle = (from + to) / 2;
      const upper = bit >= 0 && (corner >> bit) % 2 === 1;
      return { from: upper ? middle : from, to: bit >= 0 && !upper ? middle : to, order: orderOf(axis) };
    });
    const inside = witnesses.filter(({ position }) => holds(box, position));
    parts.push(new Cell(domain, box, inside, ancestry));
  }
  return parts;
}

/** When a cell is divided, its parts are all different, so none is given many more nodes on a guess. */
function orderOfParts(sides: readonly Side[], axis: number, { resolved }: Fit, wanted: number): number {
  const { order } = sides[axis];
  if (resolved) return Math.min(wanted, order + 4);
  // An order that has been raised was smooth at first sight, and half the range needs two thirds of the nodes.
  return order > firstOrder(sides.length)
    ? 2 * Math.floor(order / 3) + 1
    : Math.min(order, roughOrder(sides.length));
}

/** The same orders, with the highest lowered until the cell is not too large. */
function affordable(orders: number[], largest: number): number[] {
  while (orders.reduce((size, order) => size * order) > largest)
    orders[orders.indexOf(Math.max(...orders))] -= 2;
  return orders;
}

/** The order at which the error of an axis would meet the target. It is infinite if the null rules do not decay. */
function orderFor(order: number, { hopedError: error, decay, resolved }: Fit, target: number): number {
  // At the lowest order the null rules hold the whole shape, so they say little of its smoothness.
  if (!resolved) return error <= target ? order : order === LOWEST_ORDER && decay < 1 ? order + 4 : Infinity;
  const pairs = decay === 0 ? -2 : Math.ceil(Math.log(target / error) / Math.log(decay * QUICKENING)) || 0;
  // Going down is a guess at coefficients that were not looked at, so it goes slowly.
  return Math.max(LOWEST_ORDER, order + 2 * (pairs > 0 ? pairs : Math.max(Math.min(pairs + 2, 0), -2)));
}
