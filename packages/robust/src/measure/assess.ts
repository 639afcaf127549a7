import type { Cell } from "../mesh/cell.js";
import type { Edge } from "../mesh/edge.js";
import { GAP } from "../model/nodes.js";
import { type Piece, plainExponent, ROUNDING } from "../model/piece.js";
import { decayRate, envelopeMass, integrateAgainst, type Kernel, Sum } from "../weights/kernel.js";
import { isSimpleFraction } from "./exponent.js";
import { Fit } from "./fit.js";
import { Gap } from "./gap.js";

/** The error of h is at most this many times the tail: little more if it is resolved, and much if not. */
const RESOLVED_MARGIN = 1;
const UNRESOLVED_MARGIN = 3;
/** The fit of an exponent absorbs this many times the roughness that it leaves. */
const EXPONENT_MARGIN = 4;
/** Averaging gains this factor over the worst point, when the tail is resolved; half of it for noise. */
const AVERAGING = 1 / 8;
/** The share of a cell that one stray witness may stand for: the widest space between two nodes. */
const WITNESS_SHARE = 0.075;
/** The rounding of a sum over the nodes, relative to the sum of the sizes. */
const SUMMATION = 2 * Number.EPSILON;

/** Judges the model of one component against everything known of it, and integrates it. */
export function assess(cell: Cell, component: number, piece: Piece, kernel: Kernel | undefined): Fit {
  const fit = new Fit(piece, component, cell.noisy.length > 0 && cell.noisy.includes(component));
  const { near, far, witnesses } = cell;
  const rate = near.open ? decayRate(near.x, piece.exponent, kernel) : 1;
  if (rate <= 0) return assessGrowth(cell, fit, kernel);

  const quiet = fit.noisy || piece.tail <= piece.noise;
  const smooth = quiet || piece.resolved;
  let sensitivity = integrate(fit, kernel);
  // What is unresolved may resonate with the weight.
  if (kernel?.oscillation && !smooth && piece.power > -1)
    sensitivity = Math.max(sensitivity, envelopeMass(piece));

  const ownError = piece.tail * (smooth ? RESOLVED_MARGIN : UNRESOLVED_MARGIN);
  let inner =
    smooth && kernel === undefined && piece.power === 0
      ? (fit.noisy ? 2 : 1) * AVERAGING * ownError
      : ownError;
  // An error in a fitted exponent counts the more, the more of the mass lies in the gap.
  if (!isSimpleFraction(piece.exponent)) inner *= 1 + (EXPONENT_MARGIN * GAP ** rate) / rate;

  // A closed edge vouches for its gap. Under a weight, any part of the cell may be the part that counts.
  const { chart } = piece;
  const logarithmic = chart.kind === "logarithmic";
  const atNear = near.open
    ? 0
    : Math.abs(near.samples[0].ys[component] * (logarithmic ? chart.from : 1) - piece.atStart);
  const atFar = far.open
    ? 0
    : Math.abs(far.samples[0].ys[component] * (logarithmic ? chart.to : 1) - piece.atEnd);
  inner += kernel === undefined ? GAP * (atNear + atFar * Math.max(1, rate)) : atNear + atFar;
  let worstMisfit = Math.max(atNear, atFar);
  const significant = fit.significantMisfit;
  if (worstMisfit > significant) fit.stray = (atNear > atFar ? near : far).samples[0];
  for (let i = 0; i < witnesses.length; i++) {
    const misfit = Math.abs(fit.misfit(witnesses[i]));
    if (misfit > significant) inner += kernel === undefined ? WITNESS_SHARE * misfit : misfit;
    if (misfit > significant && misfit > worstMisfit) fit.stray = witnesses[i];
    worstMisfit = Math.max(worstMisfit, misfit);
  }
  const gaps = near.open || far.open ? readGaps(cell, fit, kernel, inner) : 0;

  const reducible = sensitivity * (inner + gaps);
  // The last bit of an exponent moves the mass by ε / rate.
  const lastBits =
    piece.exponent === plainExponent(piece.chart)
      ? 0
      : (ROUNDING * (1 + Math.abs(piece.exponent))) / Math.min(rate, 1);
  const rounding = (SUMMATION + lastBits) * fit.magnitude;
  const irreducible = rounding + misplacement(near, fit, kernel) + misplacement(far, fit, kernel);
  fit.error = reducible + irreducible;
  piece.uncertainty = Math.max(ownError + worstMisfit, inner) + gaps + (ROUNDING + lastBits) * piece.size;
  const even = sensitivity * piece.size <= 16 * fit.magnitude;
  const noiseOnly = fit.noisy || (piece.decay === 0 && even && piece.tail <= piece.noise);
  if (reducible <= irreducible || (noiseOnly && !fit.troubledEdge && !fit.stray)) fit.verdict = "rounding";
  return fit;
}

/** Sets the value of the fit, and returns how much a unit error in h would move it. */
function integrate(fit: Fit, kernel: Kernel | undefined): number {
  const { piece } = fit;
  if (kernel === undefined) {
    const mass = envelopeMass(piece);
    fit.value = piece.integral();
    fit.magnitude = Math.max(mass * piece.meanSize, Math.abs(fit.value));
    return mass;
  }
  // Any uncertainty scales out, but one near the size of h would excuse a careless division of the piece.
  const unit = piece.tail + piece.noise || 1;
  const sum = new Sum();
  piece.uncertainty = unit;
  integrateAgainst(kernel, piece, sum);
  fit.value = kernel.oscillation === "sin" ? sum.sine : sum.value;
  fit.magnitude = sum.magnitude;
  fit.residue = sum.residue;
  return sum.error / unit;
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
