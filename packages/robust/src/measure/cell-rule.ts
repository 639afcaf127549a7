import type { Piece } from "@quadkit/piecewise";
import type { Rule } from "@quadkit/rules";
import type { Cell } from "../mesh/cell.js";
import { componentsAt, type Sample } from "../mesh/edge.js";
import { NODES, perNode } from "../model/nodes.js";
import type { Norm } from "../norm.js";
import type { Problem } from "../problem.js";
import { assess } from "./assess.js";
import type { Fit } from "./fit.js";
import { modelOn } from "./model.js";

/** The rule of `quad`: the 21 Kronrod nodes, and whichever edges, probes and witnesses still lack a value. */
export class CellRule implements Rule<Cell> {
  /** The nodes, and at most two ladders, or one and the lookouts of a tail. */
  readonly size = NODES + 2 * 48;
  /** Every extra sample that has been asked for, and how many have come. */
  private readonly ordered: Sample[] = [];
  private taken = 0;

  constructor(private readonly problem: Problem) {}

  locate(cell: Cell, xs: Float64Array, offset: number): number {
    if (cell.verdict === "void") return 0;
    let end = offset;
    if (cell.ys.length === 0) {
      cell.writeNodes(xs, offset);
      end += NODES;
    }
    const nodesEnd = end;
    end = this.order(cell.near.samples, xs, end);
    end = this.order(cell.far.samples, xs, end);
    if (cell.witnesses.length > 0) end = this.order(cell.witnesses, xs, end);
    cell.extras = end - nodesEnd;
    return end - offset;
  }

  estimate(cell: Cell, ys: Float64Array, offset: number): void {
    if (cell.verdict === "void") return;
    this.takeSamples(cell, ys, offset);
    const { kernel, width, goal } = this.problem;
    const fits = new Array<Fit>(width);
    for (let k = 0; k < width; k++) {
      const piece = cell.pieces.length > 0 ? cell.pieces[k] : modelOn(cell, cell.ys[k], goal.relTol);
      if (!this.isFinite(cell, piece, k)) {
        cell.error = Infinity;
        return;
      }
      fits[k] = assess(cell, k, piece, kernel);
    }
    cell.fits = fits;
    this.summarize(cell);
  }

  /** Adds the samples that nobody has asked for yet to the batch, and returns its new end. */
  private order(samples: readonly Sample[], xs: Float64Array, start: number): number {
    let end = start;
    for (let i = 0; i < samples.length; i++) {
      const sample = samples[i];
      if (!sample.ordered) {
        sample.ordered = true;
        this.ordered.push(sample);
        xs[end++] = sample.x;
      }
      if (sample.companions !== undefined) end = this.order(sample.companions, xs, end);
    }
    return end;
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
  }

  private isFinite({ ys, near, far, witnesses }: Cell, piece: Piece, component: number): boolean {
    if (!Number.isFinite(piece.meanSize) && !allFinite(ys[component])) return false;
    for (let i = 0; i < witnesses.length; i++) if (!Number.isFinite(witnesses[i].ys[component])) return false;
    if (!near.open && !Number.isFinite(near.samples[0].ys[component])) return false;
    return far.open || Number.isFinite(far.samples[0].ys[component]);
  }

  private summarize(cell: Cell): void {
    const { fits } = cell;
    const { norm } = this.problem;
    const lead = norm === undefined ? fits[0] : mostUrgent(fits, norm);
    cell.lead = lead;
    cell.value = fits[0].value;
    cell.error = norm === undefined ? lead.error : norm.of(fits.map((fit) => fit.error));
    cell.magnitude = norm === undefined ? lead.magnitude : norm.of(fits.map((fit) => fit.magnitude));
    cell.verdict ??= lead.verdict;
    if (!Number.isFinite(lead.piece.tail + cell.magnitude)) cell.verdict ??= "overflow";
    if (Number.isNaN(cell.error) || cell.verdict === "overflow") cell.error = Infinity;
    if (cell.isSliver) cell.verdict ??= "collapsed";
  }
}

/** The component with the largest error, unless that is rounding and another's comes near it. */
function mostUrgent(fits: readonly Fit[], norm: Norm): Fit {
  const urgency = (fit: Fit): number =>
    (fit.verdict === "rounding" ? 0.1 : 1) * norm.ofOne(fit.component, fit.error);
  return fits.reduce((lead, fit) => (urgency(fit) <= urgency(lead) ? lead : fit));
}

export function allFinite(values: readonly number[]): boolean {
  return values.every(Number.isFinite);
}
