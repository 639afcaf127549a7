import type { Rule } from "@quadkit/rules";
import type { Cell } from "./cells/cell.js";
import type { Edge } from "./cells/edge.js";
import { atNodes, NODES } from "./cells/nodes.js";
import { componentsAt, type Sample } from "./cells/sample.js";
import type { Successor } from "./finding.js";
import { read } from "./fit/reading.js";
import { KEPT_READINGS, keepsNodes } from "./memory.js";
import type { Problem } from "./problem.js";
import { Subinterval } from "./subinterval.js";

const LONGEST_KEPT = 1024;

/** The rule of `quad`: it takes the 21 Kronrod nodes, and whichever other samples of a cell still lack a value. */
export class CellRule implements Rule<Subinterval> {
  /** The mean number of samples for each of the cells last enlisted, which is what the driver makes room by. */
  size = 0;
  /** How many cells the mesh has. */
  population = 0;
  /** The samples beside their nodes that those cells need, and how many have been placed and filled. */
  private readonly requested: Sample[] = [];
  private count = 0;
  private placed = 0;
  private filled = 0;

  constructor(private readonly problem: Problem) {}

  /** Makes the subintervals that are measured next. */
  enlist(successors: readonly Successor[]): Subinterval[] {
    // The list for the first cells of a run with many break points would otherwise be held to the end.
    if (this.count > LONGEST_KEPT) this.requested.length = 0;
    this.count = this.placed = this.filled = 0;
    const subintervals = new Array<Subinterval>(successors.length);
    for (let i = 0; i < successors.length; i++) {
      subintervals[i] = this.place(successors[i]);
    }
    this.size = NODES + Math.ceil(this.count / successors.length);
    this.population += successors.length - 1;
    return subintervals;
  }

  locate({ cell, requests }: Subinterval, xs: Float64Array, offset: number): number {
    if (requests < 0) return 0;
    const nodes = cell.ys.length === 0 ? NODES : 0;
    if (nodes > 0) cell.writeNodes(xs, offset);
    for (let i = 0; i < requests; i++) xs[offset + nodes + i] = this.requested[this.placed++].x;
    return nodes + requests;
  }

  estimate(subinterval: Subinterval, ys: Float64Array, offset: number): void {
    const { cell, requests } = subinterval;
    const { problem } = this;
    const { width } = problem;
    if (requests < 0) return;
    const nodes = cell.ys.length === 0 ? NODES : 0;
    for (let i = 0; i < requests; i++) {
      this.requested[this.filled++].ys = componentsAt(ys, (offset + nodes + i) * width, width);
    }
    if (keepsNodes(width)) {
      if (nodes > 0) cell.ys = width === 1 ? atNodes(ys, offset, 1, 0) : allAtNodes(ys, offset, width);
      subinterval.measure(read(cell, problem), this.population < KEPT_READINGS);
    } else
      subinterval.measure(
        read(cell, problem, (k) => atNodes(ys, offset, width, k)),
        true,
      );
  }

  private place(successor: Successor): Subinterval {
    const plain = !("finding" in successor);
    const cell = plain ? successor : successor.cell;
    const subinterval = new Subinterval(cell, this.problem);
    if (!plain) subinterval.settled = successor.finding;
    if (!plain && successor.given) subinterval.record(successor.given);
    else subinterval.requests = this.requestAll(cell);
    return subinterval;
  }

  /** Returns how many samples of a cell nobody had asked for yet. */
  private requestAll({ near, far, witnesses }: Cell): number {
    const before = this.count;
    this.requestEdge(near);
    this.requestEdge(far);
    for (let i = 0; i < witnesses.length; i++) this.request(witnesses[i]);
    return this.count - before;
  }

  private requestEdge(edge: Edge): void {
    if (!edge.open) this.request(edge);
    else for (let i = 0; i < edge.probes.length; i++) this.request(edge.probes[i]);
  }

  private request(sample: Sample): void {
    if (sample.request()) this.requested[this.count++] = sample;
    for (let i = 0; i < sample.closeUp.length; i++) this.request(sample.closeUp[i]);
  }
}

function allAtNodes(ys: Float64Array, offset: number, width: number): number[] {
  return Array.from({ length: width }, (_, k) => atNodes(ys, offset, width, k)).flat();
}
