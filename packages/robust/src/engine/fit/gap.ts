import { decayRate, type Kernel, type Piece } from "@quadkit/piecewise";
import type { Cell } from "../cells/cell.js";
import { ROUNDING } from "../cells/doubles.js";
import type { OpenEdge } from "../cells/edge.js";
import { OVERFLOW_DISTANCE } from "../cells/ladder.js";
import { GAP, NONE } from "../cells/nodes.js";
import type { Sample } from "../cells/sample.js";
import { LOUDEST_NOISE } from "./close-up.js";
import { hearProbes } from "./drowning.js";
import { isSimpleFraction, PURE_POWER } from "./exponent.js";
import { misfitOf, significantMisfit } from "./model.js";

/**
 * A probe that is not finite counts as a misfit of this many times h, so that only a sliver may be.
 * Lower: a stretch of NaN beside a limit is passed over.
 * Higher: a formula that fails only within rounding of a limit is chased there.
 */
const HOLE_PENALTY = 1e6;
/**
 * A limit or a singular point is known to about this many times ε |x|.
 * Lower: the blur of a limit is followed as a shape. Higher: a pole just outside a limit is taken to lie on it.
 */
const PLACEMENT = 1.5;

/** The unsampled space between an open edge and the first node, as its probes show it. */
export interface Gap {
  readonly edge: OpenEdge;
  /** Close in, the weighted mass within a depth falls with this power of it. */
  readonly rate: number;
  /** The mean misfit over the cell that the gap may hold. */
  readonly misfit: number;
  /** Whether an octave of the gap shows more mass than the rest of the cell, or is on its way to. */
  readonly outweighsCell: boolean;
  /** How many of the probes can be believed. */
  readonly believed: number;
  /** A probe whose misfit may be noise, and which has no close-up yet to tell. */
  readonly suspect: Sample | undefined;
  /** The depths at which probes would tell whether f is cut off, or only overflows or drowns. */
  readonly missingRungs: readonly number[];
  /** The noise that the probes show f to have at the first node, relative to its size. */
  readonly noise: number;
}

/** One component's model, at one open edge. */
interface View {
  readonly cell: Cell;
  readonly edge: OpenEdge;
  readonly piece: Piece;
  readonly component: number;
}

export function readGap(
  cell: Cell,
  edge: OpenEdge,
  piece: Piece,
  component: number,
  kernel: Kernel | undefined,
): Gap {
  const isNear = edge === cell.near;
  const rate = decayRate(edge.x, isNear ? piece.exponent : 0, kernel);
  // The usual case, by a short way: one probe, within rounding of the edge, beside a bounded model that it agrees with.
  if (kernel === undefined && rate === 1 && piece.exponent === 0 && edge.probes.length === 1) {
    const { x, ys } = edge.probes[0];
    const depth = cell.depthOf(edge, x);
    const misfit = Math.abs(ys[component] - (isNear ? piece.atStart : piece.atEnd));
    if (depth < 8 * ROUNDING && misfit <= significantMisfit(piece)) {
      const mean = GAP * Math.max(0, misfit - piece.noise);
      return {
        edge,
        rate,
        misfit: mean,
        outweighsCell: false,
        believed: 1,
        suspect: undefined,
        missingRungs: NONE,
        noise: 0,
      };
    }
  }
  return follow(
    { cell, edge, piece, component },
    rate,
    kernel === undefined ? 1 : focusOf(kernel, cell, edge),
  );
}

/** The probes in a gap that can be believed, from the outermost in. */
export function believedProbes(cell: Cell, { edge, believed }: Gap): Sample[] {
  return edge.probes.slice(0, believed).filter(({ x }) => cell.depthOf(edge, x) < GAP);
}

/** The logarithm of the mass of an octave at a probe, in units of h. */
export function logMassAt({ x, ys }: Sample, { cell, edge, piece, component }: View, rate: number): number {
  return Math.log(Math.abs(ys[component])) + (rate - piece.exponent) * Math.log(cell.depthOf(edge, x));
}

/**
 * Follows the model inward, probe by probe, until it drowns in noise, or f overflows or has no value, or the probes
 * run out.
 *
 * @param focus The depth from which on the mass falls at `rate`.
 */
function follow(view: View, rate: number, focus: number): Gap {
  const { cell, edge, piece, component } = view;
  const { probes } = edge;
  const significant = significantMisfit(piece);
  const fitted = !isSimpleFraction(piece.exponent);
  let tests = edge.laddered ? 1 : 0;
  let chances = 1;
  let outerDepth = GAP;
  let outerMisfit = significant;
  let share = shareWithin(GAP / focus, rate);
  let total = 0;
  let worst = 0;
  let gaining = false;
  let outweighsCell = false;
  let suspect: Sample | undefined;
  let unseen = edge.dead || edge.isReachedBy(probes[probes.length - 1].x) ? 0 : piece.size;
  /** Set if the model is continued past the probes that remain, once nothing is missing to explain them. */
  let ending: Pick<Gap, "suspect" | "missingRungs" | "noise"> | undefined;

  let believed = 0;
  for (; believed < probes.length; believed++) {
    const probe = probes[believed];
    const depth = cell.depthOf(edge, probe.x);
    if (depth >= outerDepth) continue;
    const y = probe.ys[component];
    if ((y === 0 || !Number.isFinite(y)) && isLostToOverflow(view, believed)) {
      ending = { suspect: undefined, missingRungs: rungBefore(view, believed), noise: 0 };
      break;
    }
    if (!Number.isFinite(y)) {
      unseen = HOLE_PENALTY * piece.size;
      break;
    }
    // An error in a fitted exponent grows with the logarithm of the depth.
    const drift = fitted ? -Math.log(depth) : 1;
    const whole = Math.abs(misfitOf(piece, component, probe)) - piece.noise * drift;
    if (whole > significant * drift && tests-- > 0 && whole <= LOUDEST_NOISE * piece.size) {
      if (probe.closeUp.length === 0) suspect ??= probe;
      else {
        ending = hearProbes(cell, edge, piece, component, believed);
        if (ending !== undefined) break;
        // A close-up may have missed the noise by chance.
        if (chances-- > 0) tests++;
      }
    }
    const misfit = Math.max(0, edge.laddered ? whole - blurAt(view, depth) : whole);
    const gross = misfit > piece.size;
    // A mass that falls only like the inverse of the log depth has no sum either.
    const slack = gross ? (Math.log(depth) / Math.log(outerDepth)) ** 2 : 0;
    gaining = gross && slack * misfit * Math.exp(rate * Math.log(depth / outerDepth)) >= outerMisfit;
    outweighsCell ||= gross && logMassAt(probe, view, rate) > Math.log(piece.size);
    worst = Math.max(worst, misfit);
    total += worst * share;
    share = shareWithin(depth / focus, rate);
    outerDepth = depth;
    outerMisfit = misfit;
  }
  if (ending === undefined) {
    total += share * (worst > 0 ? unseen + worst * growthBeyond(outerDepth, rate) : unseen);
    outweighsCell ||= gaining;
  } else if (ending.suspect || ending.missingRungs.length > 0) total += piece.size * share;
  return {
    edge,
    rate,
    misfit: total,
    outweighsCell,
    believed,
    suspect: suspect ?? ending?.suspect,
    missingRungs: ending?.missingRungs ?? NONE,
    noise: ending?.noise ?? 0,
  };
}

function shareWithin(depth: number, rate: number): number {
  return depth >= 1 ? 1 : rate === 1 ? depth : Math.exp(rate * Math.log(depth));
}

/** A misfit grows like the square of the log depth, and the mass beyond a probe lies 1/rate deeper on average. */
function growthBeyond(depth: number, rate: number): number {
  const further = 1 + 1 / (rate * (1 + Math.log(GAP / depth)));
  return 4 * further * further;
}

function isLostToOverflow(view: View, index: number): boolean {
  const { cell, edge, piece, component } = view;
  const { x, ys } = edge.probes[index];
  // An envelope that has underflowed has no mass left to be wrong about.
  if (ys[component] === 0 && piece.envelopeAt(cell.chart.distanceOf(x)) === 0) return true;
  const outer = edge.laddered && index > 0 ? edge.probes[index - 1] : undefined;
  if (!outer?.ys[component]) return false;
  const distance = Number.isFinite(edge.x) ? 1 / Math.abs(outer.x - edge.x) : Math.abs(outer.x);
  if (distance <= OVERFLOW_DISTANCE) return false;
  // An overflow is a sheer drop, where a true decay fades first.
  return (
    Math.abs(ys[component]) === Infinity ||
    Math.abs(misfitOf(piece, component, outer)) <= LOUDEST_NOISE * piece.size
  );
}

/** A depth between a probe that is lost and the one before, unless they are near enough to rule out a decay. */
function rungBefore({ cell, edge, piece, component }: View, index: number): number[] {
  const { x, ys } = edge.probes[index];
  if (Math.abs(ys[component]) === Infinity || piece.envelopeAt(cell.chart.distanceOf(x)) === 0) return [];
  const [above, below] = [cell.depthOf(edge, edge.probes[index - 1].x), cell.depthOf(edge, x)];
  // A bell fades by the square of the distance, and must do so by more than noise.
  return (below / above) ** 2 < LOUDEST_NOISE ? [Math.sqrt(above) * Math.sqrt(below)] : [];
}

/** How far h moves at a depth if the singular point is not quite the edge. */
function blurAt({ edge, piece: { size, exponent, chart, tail } }: View, depth: number): number {
  if (chart.kind !== "linear" || tail > PURE_POWER * size) return 0;
  const shift = PLACEMENT * Number.EPSILON * Math.abs(edge.x);
  return shift === 0 ? 0 : Math.abs(exponent) * size * (shift / (depth * chart.to));
}

/** The depth from which on the weight is as regular as it will get. */
function focusOf(kernel: Kernel, { chart }: Cell, edge: OpenEdge): number {
  const infinite = chart.kind === "reciprocal";
  const length = kernel.lengthAt(infinite ? chart.origin : edge.x);
  return length === 0 ? GAP : Math.min(GAP, infinite ? chart.to / length : length / chart.to);
}
