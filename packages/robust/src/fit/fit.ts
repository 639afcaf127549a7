import { integrateAgainst, type Kernel, type Piece, Sum } from "@quadkit/piecewise";
import type { Cell } from "../cells/cell.js";
import { ROUNDING } from "../cells/doubles.js";
import type { Edge } from "../cells/edge.js";
import { GAP } from "../cells/nodes.js";
import type { Sample } from "../cells/sample.js";
import type { Problem } from "../problem.js";
import { explainsTail } from "./close-up.js";
import { isSimpleFraction } from "./exponent.js";
import { Gap } from "./gap.js";
import { misfitOf, modelOn, significantMisfit } from "./model.js";

/** Roughness above this share of f is never taken for noise. */
export const LOUDEST_NOISE = 1e-3;
/** The error of h is about the tail if the piece is resolved, and at most this many times the tail if not. */
const UNRESOLVED_MARGIN = 3;
/** A plain integral averages the error of a resolved piece away to this share of the tail, and noise to twice that. */
const AVERAGED_MARGIN = 1 / 8;
/** The fit of an exponent absorbs this many times the roughness that it leaves. */
const EXPONENT_MARGIN = 4;
/** h is even if its largest value, where the weight is, is within this factor of its mean. */
const EVEN = 16;
/** The share of a cell that one witness may stand for: the widest space between two nodes. */
const WITNESS_SHARE = 0.075;
/** The rounding of a sum over the nodes, relative to the sum of the sizes. */
const SUMMATION = 2 * Number.EPSILON;

/** The model of one component of f on a cell, judged against every sample there, and its integral. */
export class Fit {
  readonly piece: Piece;
  readonly value: number = 0;
  /** ∫ |f|. */
  readonly magnitude: number = 0;
  readonly error: number = Infinity;
  /** Whether the error is all rounding or noise, which splitting cannot reduce. */
  readonly irreducible: boolean = false;
  /** Whether a close-up has shown its roughness to be noise. */
  readonly noisy: boolean = false;
  /** A bound on the error in h at any point. */
  readonly uncertainty: number = 0;
  /** See `Sum.residue`. */
  readonly residue: number = 0;
  /** The witness or closed edge that the model misses by most, if it misses one. */
  readonly outlier: Sample | undefined = undefined;
  /** The gaps at the open edges, and the one that holds most of the error, if one does. */
  readonly nearGap: Gap | undefined = undefined;
  readonly farGap: Gap | undefined = undefined;
  readonly troubledGap: Gap | undefined = undefined;
  /** False if a node, a witness or a closed edge has no finite value. Then there is no estimate. */
  readonly complete: boolean;

  /** @param ys The component's samples at the nodes. */
  constructor(
    readonly cell: Cell,
    readonly component: number,
    readonly ys: readonly number[],
    problem: Problem,
  ) {
    const { near, far } = cell;
    const { kernel } = problem;
    const piece = modelOn(cell, ys, problem);
    this.piece = piece;
    this.complete = isComplete(this);
    if (!this.complete) return;

    const nearGap = near.open ? new Gap(cell, near, piece, component, kernel) : undefined;
    const rate = nearGap === undefined ? 1 : nearGap.rate;
    this.nearGap = nearGap;
    if (rate <= 0) {
      // The model has no integral. Either its growth goes on, or it gives way further in.
      this.troubledGap = nearGap;
      return;
    }
    const farGap = far.open ? new Gap(cell, far, piece, component, kernel) : undefined;
    const { revealed, worst, outlier } = confront(this, rate, kernel);
    this.farGap = farGap;
    this.outlier = outlier;
    this.noisy = cell.looks.closeUps.length > 0 && this.mayBeNoisy && isShownNoisy(this);

    let sensitivity = piece.envelopeMass();
    if (kernel === undefined) {
      this.value = piece.integral();
      this.magnitude = Math.max(sensitivity * piece.meanSize, Math.abs(this.value));
    } else
      ({
        value: this.value,
        magnitude: this.magnitude,
        residue: this.residue,
        sensitivity,
      } = weigh(this, kernel));

    const inner = marginOf(this, rate, kernel) * piece.tail + revealed;
    const gaps = (nearGap === undefined ? 0 : nearGap.misfit) + (farGap === undefined ? 0 : farGap.misfit);
    // The last bits of an exponent move the mass by about ε / rate.
    const lastBits = piece.power === 0 ? 0 : (ROUNDING * (1 + Math.abs(piece.exponent))) / Math.min(rate, 1);
    const reducible = sensitivity * (inner + gaps);
    const rounding =
      (SUMMATION + lastBits) * this.magnitude +
      this.misplacement(near, kernel) +
      this.misplacement(far, kernel);
    const pointwise = (this.smooth ? 1 : UNRESOLVED_MARGIN) * piece.tail + worst;
    this.error = reducible + rounding;
    this.uncertainty = Math.max(pointwise, inner) + gaps + (ROUNDING + lastBits) * piece.size;
    this.troubledGap = troubledOf(nearGap, farGap, inner);

    // Where h spans many orders, splitting still frees its small part from the rounding of its large one.
    const even = sensitivity * piece.size <= EVEN * this.magnitude;
    const onlyNoise = this.noisy || (piece.decay === 0 && even && piece.tail <= piece.noise);
    this.irreducible =
      reducible <= rounding || (onlyNoise && this.troubledGap === undefined && outlier === undefined);
  }

  /** Whether the null rules decay, or are nothing but noise. */
  get smooth(): boolean {
    return this.piece.resolved || this.noisy || this.piece.tail <= this.piece.noise;
  }

  get mayBeNoisy(): boolean {
    return this.outlier === undefined && this.piece.tail < LOUDEST_NOISE * this.piece.size;
  }

  /** The mass, on this side of a jump at an edge, that the rounding of its place leaves in doubt. */
  massInDoubt(edge: Edge): number {
    if (!edge.open || edge.step === 0 || this.piece.exponent !== 0) return 0;
    const step = Math.min(edge.step, this.piece.size, Math.abs(edge.probes[0].ys[this.component]) || 0);
    return Number.EPSILON * Math.abs(edge.x) * step;
  }

  private misplacement(edge: Edge, kernel: Kernel | undefined): number {
    if (!edge.open || edge.step === 0) return 0;
    return this.massInDoubt(edge) * (kernel ? kernel.heightAt(edge.x) : 1);
  }
}

function isComplete({ cell: { near, far, witnesses }, component, ys, piece }: Fit): boolean {
  if (!Number.isFinite(piece.meanSize) && !ys.every(Number.isFinite)) return false;
  for (let i = 0; i < witnesses.length; i++) if (!Number.isFinite(witnesses[i].ys[component])) return false;
  return (
    (near.open || Number.isFinite(near.ys[component])) && (far.open || Number.isFinite(far.ys[component]))
  );
}

function isShownNoisy({ cell, piece, component }: Fit): boolean {
  return cell.looks.closeUps.some((sample) => explainsTail(piece, component, sample));
}

/** The mean error of h over the cell, as a multiple of the tail. */
function marginOf({ piece, smooth, noisy }: Fit, rate: number, kernel: Kernel | undefined): number {
  const averages = smooth && kernel === undefined && piece.power === 0;
  if (averages) return noisy ? 2 * AVERAGED_MARGIN : AVERAGED_MARGIN;
  const margin = smooth ? 1 : UNRESOLVED_MARGIN;
  // An error in a fitted exponent counts the more, the more of the mass lies in the gap.
  return isSimpleFraction(piece.exponent) ? margin : margin * (1 + (EXPONENT_MARGIN * GAP ** rate) / rate);
}

/**
 * Holds the model against the closed edges, which vouch for their gaps, and against the witnesses. It gives the mean
 * error that they reveal, and the worst. Under a weight, any part of the cell may be the part that counts.
 */
function confront({ cell, piece, component }: Fit, rate: number, kernel: Kernel | undefined) {
  const { near, far, witnesses, chart } = cell;
  const significant = significantMisfit(piece);
  const logarithmic = chart.kind === "logarithmic";
  const atNear = near.open
    ? 0
    : Math.abs(near.ys[component] * (logarithmic ? chart.from : 1) - piece.atStart);
  const atFar = far.open ? 0 : Math.abs(far.ys[component] * (logarithmic ? chart.to : 1) - piece.atEnd);
  let revealed = kernel === undefined ? GAP * (atNear + atFar * Math.max(1, rate)) : atNear + atFar;
  let worst = Math.max(atNear, atFar);
  let outlier = worst > significant ? ((atNear > atFar ? near : far) as Sample) : undefined;

  for (let i = 0; i < witnesses.length; i++) {
    const misfit = Math.abs(misfitOf(piece, component, witnesses[i]));
    if (misfit > significant) {
      revealed += kernel === undefined ? WITNESS_SHARE * misfit : misfit;
      if (misfit > worst) outlier = witnesses[i];
    }
    worst = Math.max(worst, misfit);
  }
  // A sample that the model misses refutes the decay that its margin rested on.
  if (outlier !== undefined) revealed += UNRESOLVED_MARGIN * piece.tail;
  return { revealed, worst, outlier };
}

/** The integral against a weight, and how much a unit error in h would move it. */
function weigh({ piece, smooth }: Fit, kernel: Kernel) {
  // Any uncertainty scales out, but one near the size of h would excuse a careless division of the piece.
  const unit = piece.tail + piece.noise || 1;
  const sum = new Sum();
  integrateAgainst(kernel, piece.withUncertainty(unit), sum);
  // What is unresolved may resonate with an oscillating weight, which then damps nothing.
  const resonates = kernel.oscillation !== undefined && !smooth && piece.power > -1;
  return {
    value: kernel.oscillation === "sin" ? sum.sine : sum.value,
    magnitude: sum.magnitude,
    residue: sum.residue,
    sensitivity: Math.max(sum.error / unit, resonates ? piece.envelopeMass() : 0),
  };
}

/** The gap to blame, if one outweighs the cell or holds more error than all between the nodes. */
function troubledOf(near: Gap | undefined, far: Gap | undefined, inner: number): Gap | undefined {
  if (near?.outweighsCell) return near;
  if (far?.outweighsCell) return far;
  const worse = near === undefined || (far !== undefined && far.misfit > near.misfit) ? far : near;
  return worse !== undefined && worse.misfit > inner ? worse : undefined;
}
