import type { Rule } from "@quadkit/rules";
import type { Cell } from "../mesh/cell.js";
import { closestApproach, componentsAt, type Sample } from "../mesh/edge.js";
import { NODES, perNode } from "../model/nodes.js";
import type { Problem } from "../problem.js";
import { assess } from "./assess.js";
import type { Fit } from "./fit.js";
import { modelOn } from "./model.js";

/** A cell narrower than this many closest approaches cannot be split into two with distinct nodes. */
const NARROWEST = 64;

/** The rule of `quad`: the 21 Kronrod nodes, and whichever edges, probes and witnesses still lack a value. */
export class CellRule implements Rule<Cell> {
  /** The nodes, and at most two ladders, or one and the lookouts of a tail. */
  readonly size = NODES + 2 * 48;
  /** The extra samples on order, first to last. */
  private readonly ordered: Sample[] = [];
  private taken = 0;

  constructor(private readonly problem: Problem) {}

  locate(cell: Cell, xs: Float64Array, offset: number): number {
    if (cell.verdict === "void") return 0;
    let end = offset;
    if (cell.xs.length === 0) {
      const { origin, direction } = cell.chart;
      const nodes = cell.chart.distances();
      for (let i = 0; i < NODES; i++) xs[end++] = nodes[i] = cell.inside(origin + direction * nodes[i]);
      cell.xs = nodes;
    }
    const before = this.ordered.length;
    this.order(cell.near.samples);
    this.order(cell.far.samples);
    this.order(cell.witnesses);
    for (let i = before; i < this.ordered.length; i++) xs[end++] = this.ordered[i].x;
    cell.extras = this.ordered.length - before;
    return end - offset;
  }

  estimate(cell: Cell, ys: Float64Array, offset: number): void {
    if (cell.verdict === "void") return;
    this.takeSamples(cell, ys, offset);
    const { kernel, width } = this.problem;
    cell.error = Infinity;
    if (!this.isFinite(cell)) return;

    const fits = new Array<Fit>(width);
    for (let k = 0; k < width; k++) fits[k] = assess(cell, k, modelOn(cell, cell.ys[k]), kernel);
    cell.fits = fits;
    this.summarize(cell);
  }

  private order(samples: readonly Sample[]): void {
    for (let i = 0; i < samples.length; i++) {
      const sample = samples[i];
      if (!sample.ordered) this.ordered.push(sample);
      sample.ordered = true;
      if (sample.companions) this.order(sample.companions);
    }
  }

  private takeSamples(cell: Cell, ys: Float64Array, offset: number): void {
    const { width } = this.problem;
    let at = offset * width;
    if (cell.ys.length === 0) {
      const components = new Array<number[]>(width);
      for (let k = 0; k < width; k++) {
        const values = perNode();
        for (let i = 0; i < NODES; i++) values[i] = ys[at + i * width + k];
        components[k] = values;
      }
      cell.ys = components;
      at += NODES * width;
    }
    for (let i = 0; i < cell.extras; i++, at += width)
      this.ordered[this.taken++].ys = componentsAt(ys, at, width);
    if (this.taken === this.ordered.length) this.ordered.length = this.taken = 0;
  }

  private isFinite({ ys, near, far, witnesses }: Cell): boolean {
    for (let k = 0; k < ys.length; k++) if (!allFinite(ys[k])) return false;
    for (let i = 0; i < witnesses.length; i++) if (!allFinite(witnesses[i].ys)) return false;
    return (near.open || allFinite(near.samples[0].ys)) && (far.open || allFinite(far.samples[0].ys));
  }

  private summarize(cell: Cell): void {
    const { fits, chart } = cell;
    const { norm } = this.problem;
    let lead = fits[0];
    if (norm) {
      const urgency = (fit: Fit): number =>
        (fit.verdict === "rounding" ? 0.1 : 1) * norm.ofOne(fit.component, fit.error);
      for (const fit of fits) if (!(urgency(fit) <= urgency(lead))) lead = fit;
    }
    cell.lead = lead;
    cell.value = fits[0].value;
    cell.error = norm ? norm.of(fits.map((fit) => fit.error)) : lead.error;
    cell.magnitude = norm ? norm.of(fits.map((fit) => fit.magnitude)) : lead.magnitude;
    cell.verdict ??= lead.verdict;
    if (!Number.isFinite(lead.piece.tail + cell.magnitude)) cell.verdict ??= "overflow";
    if (Number.isNaN(cell.error) || cell.verdict === "overflow") cell.error = Infinity;
    const narrow = chart.kind === "linear" && chart.scale <= NARROWEST * closestApproach(chart.origin);
    if (narrow) cell.verdict ??= "collapsed";
  }
}

export function allFinite(values: readonly number[]): boolean {
  let zero = 0;
  for (let i = 0; i < values.length; i++) zero += 0 * values[i];
  return zero === 0;
}
