import type { Probing } from "@quadkit/adaptive";
import type { Cell } from "../cells/cell.js";
import { atNodes, CENTRE, NODES } from "../cells/nodes.js";
import { componentsAt, type Sample } from "../cells/sample.js";
import type { Aim, Successor } from "../finding.js";
import { LOUDEST_NOISE } from "../fit/close-up.js";
import { type Fit, isFaint } from "../fit/fit.js";
import { type Reading, read } from "../fit/reading.js";
import type { Problem } from "../problem.js";
import {
  type Evidence,
  type Expectation,
  evidenceIn,
  type Remainder,
  takeOver,
  unexplained,
} from "./continuation.js";
import type { End } from "./end.js";
import { MARGIN, noiseLaw } from "./rule.js";
import { type Estimate, total } from "./series.js";

// A series of shells as a continuation: its terms, and what it expects of f at a point.

/** Noise below this share of f is that of any formula, and louder noise may be a cancellation. */
export const QUIET = 1e-12;
/**
 * A feature in noise that is louder than this leaves too few clean shells beyond it to start again there.
 * Lower: a cut-off that the mesh could have found is flagged. Higher: the stairs beyond a jump are integrated.
 */
const LOUD = 1e-6;
const LAST_HEARINGS = 8;

/** Samples and reads a cell with closed edges that is no part of the mesh. */
export function* measure(cell: Cell, problem: Problem): Probing<Reading> {
  const { width } = problem;
  const edges = [cell.near, cell.far].filter((edge): edge is Sample => !edge.open && edge.request());
  const ys = (yield [...cell.xs, ...edges.map(({ x }) => x)]).slice(0, (NODES + edges.length) * width);
  for (const [i, edge] of edges.entries()) edge.ys = componentsAt(ys, (NODES + i) * width, width);
  const samplesOf = (k: number): number[] => atNodes(ys, 0, width, k);
  if (width === 1) cell.ys = samplesOf(0);
  return read(cell, problem, samplesOf);
}

/** The roughness of a shell, relative to f. */
export const loudness = ({ piece }: Fit): number => piece.tail / piece.size;

export const isLevel = (ys: readonly number[]): boolean => ys.every((y) => y === ys[0]);

/** Whether the fit on a shell says something of f. A level one is a single stair of its rounding. */
export const isTelling = ({ complete, piece, ys, error, magnitude }: Fit): boolean =>
  complete && isFaint(piece) && !isLevel(ys) && error < LOUDEST_NOISE * magnitude;

/** The shells before one component drowns, which it may do before the others. */
export function beforeDrowning(shells: readonly Reading[], component: number): readonly Reading[] {
  const drowned = shells.findIndex((shell) => !isTelling(shell.fitOf(component) ?? shell.lead));
  return drowned > 3 ? shells.slice(0, drowned) : shells;
}

/** The integrals of one component over the shells, and those of its size. */
export function termsOf(
  shells: readonly Reading[],
  component: number,
  end: End,
): (Estimate & { size: number })[] {
  return shells.map((shell) => {
    const { cell, lead, values } = shell;
    const value = values?.[component] ?? shell.value;
    const { error, magnitude } = shell.fitOf(component) ?? shell;
    const steepness = Math.min(1, 4 * Math.abs(lead.ys[0] / lead.ys[NODES - 1] - 1));
    const blur = steepness * end.blurAt(end.distanceOf(cell.nodeAt(0)));
    return { value, error: error + blur * Math.abs(value), size: magnitude };
  });
}

/**
 * Lets the sum of some shells stand for an end, if it keeps the rule. If it does not, the mesh samples on, and the next
 * try starts beyond the first sample that it missed.
 *
 * @param beyond Any other shells that were measured.
 */
export function* continueShells(
  end: End,
  shells: readonly Reading[],
  beyond: readonly Reading[],
  remainder: Omit<Remainder, "start">,
  aim: Aim,
): Probing<Successor[] | { refusedAt: number }> {
  const { problem } = aim;
  const start = end.distanceOf(end.edgesOf(shells[0].cell).outer.x);
  const trends = new Map(shells[0].fits.map(({ component }) => [component, trendOf(end, shells, component)]));
  const expect: Expectation = (sample) => trends.get(sample.component)?.(sample) ?? { misfit: 0, noise: 0 };
  const drowning = yield* followUntilDrowned(end, shells[shells.length - 1], expect, problem);
  const own = [...drowning, ...[...shells, ...beyond].flatMap(evidenceIn)];
  const missed = unexplained(end, start, expect, own, aim);
  // What was missed may change all that lies beyond by as much as it showed.
  const isBefore = ({ cell }: Reading): boolean =>
    end.octavesFrom(end.distanceOf(cell.nodeAt(CENTRE)), missed[0]?.distance) > 1;
  const before = termsOf(shells.filter(isBefore), shells[0].lead.component, end);
  const mass = Math.abs(remainder.sums[shells[0].lead.component].value - total(before).value);
  const doubt = missed.reduce(
    (most, { y, misfit, distance }) =>
      Math.max(
        most,
        mass * Math.min(Math.abs(misfit), 1),
        Math.abs((y * misfit) / (1 + Math.abs(misfit))) * distance,
      ),
    0,
  );
  const canStartAgain = missed.some(({ noise }) => noise < LOUD);
  if (!(doubt < Infinity) || (canStartAgain && doubt > aim.tolerance / 4))
    return { refusedAt: missed[0].distance };
  const sums = remainder.sums.map(({ value, error }) => ({ value, error: error + doubt }));
  return takeOver(end, { ...remainder, start, sums }, problem);
}

/** A cut-off could hide between the last shell and the place where noise is all that is left. */
function* followUntilDrowned(
  end: End,
  last: Reading,
  expect: Expectation,
  { width }: Problem,
): Probing<Evidence[]> {
  const from = end.distanceOf(end.edgesOf(last.cell).inner.x);
  const noiseAt = (x: number): number => expect({ x, y: 0, component: last.lead.component }).noise;
  const xs = Array.from({ length: 2 * NODES }, (_, i) => end.inward(from, (i + 1) / 3))
    .filter((distance) => !end.isPast(distance))
    .map((distance) => end.xAt(distance))
    .filter((x) => noiseAt(x) < 1);
  const ys = xs.length > 0 ? yield xs : [];
  return xs.flatMap((x, i) =>
    last.fits.map(({ component }) => ({ x, y: ys[i * width + component], component })),
  );
}

/** One component is expected to follow its models in the shells, and beyond them the power with which they end. */
function trendOf(end: End, shells: readonly Reading[], component: number): Expectation | undefined {
  const fits = beforeDrowning(shells, component).flatMap((shell) => shell.fitOf(component) ?? []);
  if (fits.length < 3 || fits.some(({ piece }) => piece.size === 0)) return undefined;
  const depthOf = (x: number): number => end.octavesFrom(1, end.distanceOf(x));
  const centreOf = ({ cell }: Fit): number => cell.nodeAt(CENTRE);
  const rough = fits.filter((fit) => !fit.piece.resolved && loudness(fit) > QUIET);
  const hearings = (rough.length < 3 ? [] : rough).map((fit) => ({
    octaves: depthOf(centreOf(fit)),
    loudness: loudness(fit),
  }));
  // Another rounding may lead toward the end than at first.
  const laws = [noiseLaw(hearings), noiseLaw(hearings.slice(-LAST_HEARINGS))];
  const [first, second, last] = fits.slice(-3).map((fit) => ({
    depth: depthOf(centreOf(fit)),
    y: fit.piece.valueAt(centreOf(fit), false),
  }));
  const powerOver = (outer: typeof last, inner: typeof last): number =>
    Math.log2(Math.abs(inner.y / outer.y)) / (inner.depth - outer.depth);
  const power = powerOver(second, last);
  const bend = Math.abs(power - powerOver(first, second)) / (last.depth - first.depth);

  return ({ x, y }) => {
    const depth = depthOf(x);
    const noise = Math.max(...laws.map((law) => law(depth))) + QUIET + end.blurAt(end.distanceOf(x));
    const fit = fits.find(({ cell }) => cell.a <= x && x <= cell.b);
    if (fit === undefined) {
      const misfit = y === 0 ? -1 : y / last.y / 2 ** (power * (depth - last.depth)) - 1;
      // The power may drift on as it has, but that never excuses a 0.
      const leeway = Math.min(MARGIN * bend * (depth - last.depth) * (depth - second.depth), 1 / 2);
      return { misfit: Math.sign(misfit) * Math.max(0, Math.abs(misfit) - leeway), noise };
    }
    const { piece } = fit;
    const misfit = (y - piece.valueAt(x)) / (piece.size * piece.envelopeAt(piece.chart.distanceOf(x)));
    // A model passes through its own nodes, so what they have to say is in its roughness.
    return piece.resolved
      ? { misfit, noise: noise + loudness(fit) }
      : { misfit: Math.abs(misfit) + loudness(fit), noise };
  };
}
