import type { Piece } from "@quadkit/piecewise";
import type { Cell } from "../mesh/cell.js";
import type { Edge } from "../mesh/edge.js";
import { GAP } from "../model/nodes.js";

const ROUNDING = 8 * Number.EPSILON;

import { decayRate, integrateAgainst, type Kernel, Sum } from "@quadkit/piecewise";
import { isSimpleFraction } from "./exponent.js";
import { Fit } from "./fit.js";
import { Gap } from "./gap.js";

/** The error of h is about the tail if the piece is resolved, and at most this many times the tail if not. */
const UNRESOLVED_MARGIN = 3;
/** A plain integral averages the error of a resolved piece away, and noise nearly so. */
const AVERAGED_MARGIN = 1 / 8;
const NOISE_MARGIN = 1 / 4;
/** The fit of an exponent absorbs this many times the roughness that it leaves. */
const EXPONENT_MARGIN = 4;
/** h is even if its largest value, where the weight is, is within this factor of its mean. */
const EVEN = 16;
/** The share of a cell that one stray witness may stand for: the widest space between two nodes. */
const WITNESS_SHARE = 0.075;
/** The rounding of a sum over the nodes, relative to the sum of the sizes. */
const SUMMATION = 2 * Number.EPSILON;

/** Judges the model of one component against everything known of it, and integrates it. */
export function assess(cell: Cell, component: number, piece: Piece, kernel: Kernel | undefined): Fit {
  const fit = new Fit(piece, component, cell.noisy.length > 0 && cell.noisy.includes(component));
  const { near, far } = cell;
  const rate = near.open ? decayRate(near.x, piece.exponent, kernel) : 1;
  if (rate <= 0) return assessGrowth(cell, fit, kernel);

  const sensitivity = integrate(fit, kernel);
  const inner = marginOf(fit, rate, kernel) * piece.tail + confront(cell, fit, rate, kernel);
  const gaps = near.open || far.open ? readGaps(cell, fit, kernel, inner) : 0;
  const lastBits = piece.power === 0 ? 0 : exponentRounding(piece, rate);

  const reducible = sensitivity * (inner + gaps);
  const irreducible =
    (SUMMATION + lastBits) * fit.magnitude + misplacement(near, fit, kernel) + misplacement(far, fit, kernel);
  fit.error = reducible + irreducible;
  const pointwise = (fit.smooth ? 1 : UNRESOLVED_MARGIN) * piece.tail + fit.worstMisfit;
  fit.uncertainty = Math.max(pointwise, inner) + gaps + (ROUNDING + lastBits) * piece.size;

  // Where h spans many orders, splitting still frees its small part from the rounding of its large one.
  const even = sensitivity * piece.size <= EVEN * fit.magnitude;
  const onlyNoise = fit.noisy || (piece.decay === 0 && even && piece.tail <= piece.noise);
  const explained = fit.troubledEdge === undefined && fit.stray === undefined;
  if (reducible <= irreducible || (onlyNoise && explained)) fit.verdict = "rounding";
  return fit;
}

/** The mean error of h over the cell, as a multiple of the tail. */
function marginOf({ piece, smooth, noisy }: Fit, rate: number, kernel: Kernel | undefined): number {
  const averages = smooth && kernel === undefined && piece.power === 0;
  if (averages) return noisy ? NOISE_MARGIN : AVERAGED_MARGIN;
  const margin = smooth ? 1 : UNRESOLVED_MARGIN;
  // An error in a fitted exponent counts the more, the more of the mass lies in the gap.
  return isSimpleFraction(piece.exponent) ? margin : margin * (1 + (EXPONENT_MARGIN * GAP ** rate) / rate);
}

/**
 * Holds the model against the closed edges, which vouch for their gaps, and against the witnesses.
 * Returns the mean error that they reveal. Under a weight, any part of the cell may be the part that counts.
 */
function confront(
  { near, far, witnesses, chart }: Cell,
  fit: Fit,
  rate: number,
  kernel: Kernel | undefined,
): number {
  const { piece, component, significantMisfit } = fit;
  const logarithmic = chart.kind === "logarithmic";
  const atNear = near.open
    ? 0
    : Math.abs(near.samples[0].ys[component] * (logarithmic ? chart.from : 1) - piece.atStart);
  const atFar = far.open
    ? 0
    : Math.abs(far.samples[0].ys[component] * (logarithmic ? chart.to : 1) - piece.atEnd);
  let revealed = kernel === undefined ? GAP * (atNear + atFar * Math.max(1, rate)) : atNear + atFar;
  let worst = Math.max(atNear, atFar);
  if (worst > significantMisfit) fit.stray = (atNear > atFar ? near : far).samples[0];

  for (let i = 0; i < witnesses.length; i++) {
    const misfit = Math.abs(fit.misfit(witnesses[i]));
    if (misfit > significantMisfit) {
      revealed += kernel === undefined ? WITNESS_SHARE * misfit : misfit;
      if (misfit > worst) fit.stray = witnesses[i];
    }
    worst = Math.max(worst, misfit);
  }
  fit.worstMisfit = worst;
  // A sample that the model misses refutes the decay that its margin rested on.
  return fit.stray === undefined ? revealed : revealed + UNRESOLVED_MARGIN * piece.tail;
}

/** The last bits of an exponent move the mass by about ε / rate. */
function exponentRounding({ exponent }: Piece, rate: number): number {
  return (ROUNDING * (1 + Math.abs(exponent))) / Math.min(rate, 1);
}

/** Sets the value of the fit, and returns how much a unit error in h would move it. */
function integrate(fit: Fit, kernel: Kernel | undefined): number {
  const { piece } = fit;
  if (kernel === undefined) {
    const mass = piece.envelopeMass();
    fit.value = piece.integral();
    fit.magnitude = Math.max(mass * piece.meanSize, Math.abs(fit.value));
    return mass;
  }
  // Any uncertainty scales out, but one near the size of h would excuse a careless division of the piece.
  const unit = piece.tail + piece.noise || 1;
  const sum = new Sum();
  integrateAgainst(kernel, piece.withUncertainty(unit), sum);
  fit.value = kernel.oscillation === "sin" ? sum.sine : sum.value;
  fit.magnitude = sum.magnitude;
  fit.residue = sum.residue;
  // What is unresolved may resonate with an oscillating weight, which then damps nothing.
  const resonates = kernel.oscillation !== undefined && !fit.smooth && piece.power > -1;
  return resonates ? Math.max(sum.error / unit, piece.envelopeMass()) : sum.error / unit;
}

/** Returns the mean misfit that the gaps at open edges may hold, and notes the edge to blame if there is one. */
function readGaps(cell: Cell, fit: Fit, kernel: Kernel | undefined, innerMisfit: number): number {
  const near = cell.near.open ? new Gap(cell, cell.near, fit, kernel) : undefined;
  const far = cell.far.open ? new Gap(cell, cell.far, fit, kernel) : undefined;
  const atNear = near === undefined ? 0 : near.misfit;
  const atFar = far === undefined ? 0 : far.misfit;
  fit.nearGap = near;
  fit.farGap = far;
  fit.outweighed = near?.outweighsCell === true || far?.outweighsCell === true;
  if (fit.outweighed) fit.troubledEdge = near?.outweighsCell ? cell.near : cell.far;
  else if (Math.max(atNear, atFar) > innerMisfit) fit.troubledEdge = atNear >= atFar ? cell.near : cell.far;
  return atNear + atFar;
}

/** A fit that has no integral: the growth either goes on, or gives way further in. */
function assessGrowth(cell: Cell, fit: Fit, kernel: Kernel | undefined): Fit {
  fit.error = Infinity;
  fit.troubledEdge = cell.near;
  if (new Gap(cell, cell.near, fit, kernel).keepsGrowing) {
    fit.verdict = "divergent";
    fit.value = kernel ? Number.NaN : Math.sign(fit.piece.samples[0]) * Infinity;
  }
  return fit;
}

/** The mass, on this side of a jump at the edge, that the rounding of its place leaves in doubt. */
export function jumpBeside(edge: Edge, { piece, component }: Fit): number {
  if (edge.step === 0 || piece.exponent !== 0) return 0;
  const step = Math.min(edge.step, piece.size, Math.abs(edge.samples[0].ys[component]) || 0);
  return Number.EPSILON * Math.abs(edge.x) * step;
}

function misplacement(edge: Edge, fit: Fit, kernel: Kernel | undefined): number {
  return edge.step === 0 ? 0 : jumpBeside(edge, fit) * (kernel ? kernel.heightAt(edge.x) : 1);
}
