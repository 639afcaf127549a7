import type { Interval } from "@quadkit/adaptive";
import { legendreSeries } from "@quadkit/rules";
import { ROUNDING } from "../cells/doubles.js";
import { withFirstLooks } from "../cells/layout.js";
import { CENTRE, NODES, perNode } from "../cells/nodes.js";
import { cellsOf, type Span } from "../cells/span.js";
import type { Problem } from "../problem.js";
import { interpolateAt, Stencil } from "./stencil.js";

// A mesh that a run has found is tried on a function like the one that it was found for. Nothing is split and nothing
// is chased: a cell is either plainly smooth or plainly negligible, or the function is left to a run of its own.

/** Each pair of null rules must be at most this share of the pair before. */
const SMOOTH_DECAY = 0.5;
/** A check may miss the model by this many times what the model admits to. */
const SIGNIFICANT = 8;
/** What is not resolved must be this many times smaller than the tolerance. */
const NEGLIGIBLE = 16;
/** A sample this many times its neighbour is the tip of a bump. */
const SPIKE = 1e3;
/** A tail that was found dead must still be 0 at so many of its last probes. */
const DEAD_PROBES = 3;

const PAIRS = 4;
const HALF = CENTRE + 1;

/** The last eight null rules, on the sums of the samples at opposite nodes if even, and on their differences if odd. */
const NULL_RULES = /* @__PURE__ */ (() => {
  const columns = Array.from({ length: HALF }, (_, i) =>
    legendreSeries(perNode().map((_, j) => (j === i ? 1 : 0))),
  );
  return Float64Array.from(
    { length: 2 * PAIRS * HALF },
    (_, at) => columns[at % HALF][NODES - 2 * PAIRS + Math.floor(at / HALF)],
  );
})();
const folded = /* @__PURE__ */ new Float64Array(2 * HALF);
const interpolation = /* @__PURE__ */ new Float64Array(NODES);

export class Replay {
  /** Where the function is to be sampled. */
  readonly xs: Float64Array;
  value = 0;
  error = 0;
  private readonly stencils: readonly Stencil[];
  private readonly offsets: Int32Array;
  /** h at every sample of the last function. */
  private readonly hs: Float64Array;
  /** For each cell: its integral, its error, its largest |h|, the misfit that it allows, and whether it is smooth. */
  private readonly values: Float64Array;
  private readonly errors: Float64Array;
  private readonly sizes: Float64Array;
  private readonly allowed: Float64Array;
  private readonly smooth: Uint8Array;
  /** The samples that must be 0. */
  private readonly dead: number[] = [];
  private magnitude = 0;
  private tolerance = 0;

  constructor(
    readonly mesh: readonly Span[],
    private readonly problem: Problem,
  ) {
    const cells = withFirstLooks(cellsOf(mesh, true), problem);
    this.stencils = cells.map((cell, i) => new Stencil(cell, mesh[i].exponent));
    this.xs = Float64Array.from(this.stencils.flatMap(({ xs }) => xs));
    this.hs = new Float64Array(this.xs.length);
    this.offsets = new Int32Array(cells.length + 1);
    for (const [i, { xs, cell, firstProbe }] of this.stencils.entries()) {
      this.offsets[i + 1] = this.offsets[i] + xs.length;
      const stopsShort = !Number.isFinite(cell.near.x) && Math.abs(xs[xs.length - 1]) < 1e30;
      for (let j = Math.max(firstProbe, xs.length - DEAD_PROBES); stopsShort && j < xs.length; j++)
        this.dead.push(this.offsets[i] + j);
    }
    [this.values, this.errors, this.sizes, this.allowed] = [0, 1, 2, 3].map(() => new Float64Array(cells.length));
    this.smooth = new Uint8Array(cells.length);
  }

  /** Takes the samples at `xs`, and says whether `value` is within the tolerance. */
  accepts(ys: Float64Array): boolean {
    const { values, errors, dead } = this;
    let value = 0;
    this.magnitude = 0;
    for (let i = 0; i < values.length; i++) value += this.sumCell(i, ys);
    this.tolerance = this.problem.tolerance.goal.tolerance(value, this.magnitude);
    let error = ROUNDING * this.magnitude;
    for (let i = 0; i < values.length; i++) error += errors[i] = this.errorOfCell(i, ys);
    for (let i = 0; i < dead.length; i++) if (ys[dead[i]] !== 0) error = Infinity;
    this.value = this.problem.sign * value + 0;
    this.error = error;
    return error <= this.tolerance && this.magnitude > 1e-290 && this.magnitude < Infinity;
  }

  /** Whether further samples of the function that was last accepted agree with its models. */
  explains(xs: Float64Array, ys: Float64Array, count: number): boolean {
    const { stencils, hs, offsets } = this;
    for (let j = 0, i = 0; j < count; j++) {
      const x = xs[j];
      while (i > 0 && x < stencils[i].cell.a) i--;
      while (i + 1 < stencils.length && x > stencils[i].cell.b) i++;
      const { piece } = stencils[i];
      const distance = piece.chart.distanceOf(x);
      let misfit = ys[j] === 0 ? 0 : ys[j] / piece.envelopeAt(distance);
      if (this.smooth[i] === 1) {
        interpolateAt(piece.chart.positionAt(distance), interpolation, 0);
        for (let k = 0; k < NODES; k++) misfit -= interpolation[k] * hs[offsets[i] + k];
      }
      if (!(Math.abs(misfit) <= this.allowed[i])) return false;
    }
    return true;
  }

  /** The cells that did not suit the last function. */
  unsuited(): boolean[] {
    return Array.from(this.errors, (error) => !(error * this.errors.length <= this.tolerance));
  }

  /** In order from the first limit to the second. */
  intervals(): Interval[] {
    const { mesh, values, errors } = this;
    const { sign } = this.problem;
    const intervals = new Array<Interval>(mesh.length);
    for (let i = 0; i < mesh.length; i++) {
      const { a, b } = mesh[i];
      if (sign > 0) intervals[i] = { a, b, value: values[i], error: errors[i] };
      else intervals[mesh.length - 1 - i] = { a: b, b: a, value: 0 - values[i], error: errors[i] };
    }
    return intervals;
  }

  private sumCell(index: number, ys: Float64Array): number {
    const { hs } = this;
    const { factors, weights, shares, firstProbe, mass } = this.stencils[index];
    const start = this.offsets[index];
    let value = 0;
    let magnitude = 0;
    let size = 0;
    for (let i = 0; i < NODES; i++) {
      const h = ys[start + i] * factors[i];
      hs[start + i] = h;
      value += weights[i] * h;
      magnitude += Math.abs(weights[i] * h);
      if (Math.abs(h) > size) size = Math.abs(h);
    }
    // A bound on the mean of |h|, in which a probe counts only for its share. A sum, so that NaN is not lost.
    let tallest = size;
    let probed = 0;
    for (let i = NODES; i < factors.length; i++) {
      const h = ys[start + i] * factors[i];
      hs[start + i] = h;
      if (i >= firstProbe) probed += Math.abs(h) * shares[i - NODES];
      else if (!(Math.abs(h) <= tallest)) tallest = Number.isNaN(h) ? Infinity : Math.abs(h);
    }
    this.values[index] = value;
    this.magnitude += magnitude;
    this.sizes[index] = size;
    // Until the cell is found to be smooth, all that it holds is in doubt.
    this.errors[index] = NEGLIGIBLE * mass * (tallest + probed);
    this.allowed[index] = 2 * tallest;
    return value;
  }

  private errorOfCell(index: number, ys: Float64Array): number {
    const unresolved = this.errors[index];
    const worthResolving = !(NEGLIGIBLE * this.errors.length * unresolved <= this.tolerance);
    const resolved = worthResolving ? this.errorIfSmooth(index, this.sizes[index]) : Infinity;
    this.smooth[index] = resolved < Infinity ? 1 : 0;
    if (resolved < Infinity) return resolved;
    if (unresolved === 0) return 0;
    return unresolved < Infinity && !hasSpike(ys, this.offsets[index], this.stencils[index]) ? unresolved : Infinity;
  }

  /** The error of a cell whose null rules decay, and whose model explains every check. Otherwise it is infinite. */
  private errorIfSmooth(index: number, size: number): number {
    const { hs } = this;
    const { weights, shares, firstProbe, mass, margin, piece } = this.stencils[index];
    const start = this.offsets[index];
    for (let i = 0; i < CENTRE; i++) {
      folded[i] = hs[start + i] - hs[start + NODES - 1 - i];
      folded[HALF + i] = hs[start + i] + hs[start + NODES - 1 - i];
    }
    folded[HALF + CENTRE] = hs[start + CENTRE];

    // The rounding of the nodes disturbs f too, as it does the blank model.
    const noise = (ROUNDING + 2 * (piece.noise / piece.size)) * size;
    let decay = 0;
    let first = 0;
    let last = 0;
    for (let pair = 0; pair < PAIRS; pair++) {
      let odd = 0;
      let even = 0;
      for (let i = 0, at = 2 * HALF * pair; i < HALF; i++, at++) {
        odd += NULL_RULES[at] * folded[i];
        even += NULL_RULES[at + HALF] * folded[HALF + i];
      }
      const both = Math.abs(odd) + Math.abs(even);
      if (pair === 0) first = both;
      else if (both > 4 * noise && both > decay * last) decay = both / last;
      last = both;
    }
    if (!(decay <= SMOOTH_DECAY)) return Infinity;

    const tail = Math.max(last, first * decay * decay * decay);
    const allowed = SIGNIFICANT * (tail + noise);
    let revealed = 0;
    for (let check = 0, at = NODES; check < shares.length; check++, at += NODES) {
      let misfit = hs[start + NODES + check];
      for (let i = 0; i < NODES; i++) misfit -= weights[at + i] * hs[start + i];
      misfit = Math.abs(misfit);
      // Deep in a gap a formula may be all rounding, but it must not grow there.
      if (!(misfit <= (NODES + check < firstProbe ? allowed : size))) return Infinity;
      if (misfit > allowed || NODES + check >= firstProbe) revealed += misfit * shares[check];
    }
    this.allowed[index] = allowed;
    return mass * (margin * tail + revealed);
  }
}

/** Whether a sample tops the two on each side of it, and towers over a neighbour. */
function hasSpike(ys: Float64Array, start: number, { order }: Stencil): boolean {
  const heightAt = (i: number): number =>
    Math.abs(ys[start + order[Math.min(Math.max(i, 0), order.length - 1)]]);
  for (let i = 1, before = heightAt(0), height = heightAt(1); i + 1 < order.length; i++) {
    const after = Math.abs(ys[start + order[i + 1]]);
    const towers = height >= before && height >= after && height > SPIKE * Math.min(before, after);
    if (towers && height >= heightAt(i - 2) && height >= heightAt(i + 2)) return true;
    before = height;
    height = after;
  }
  return false;
}
