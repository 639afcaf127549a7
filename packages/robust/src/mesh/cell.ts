import { Panel } from "@quadkit/adaptive";
import type { Piece } from "@quadkit/piecewise";
import { Chart, POSITIONS } from "@quadkit/piecewise";
import type { Fit } from "../measure/fit.js";
import { NODES } from "../model/nodes.js";
import { closestApproach, type Edge, insertInOrder, justBeyond, LARGEST_DISTANCE, Sample } from "./edge.js";

/** The first probe at an open edge lies this deep, so that what it cannot see is below rounding. */
const PROBE_DEPTH = 2 ** -60;
/** In a cell this many closest approaches wide, no node can round onto an edge. */
const ROOMY = 1024;
/** One narrower than this many cannot be split into two with distinct nodes. */
const NARROWEST = 64;
const NONE: readonly never[] = [];

/**
 * Why splitting a cell cannot help.
 *
 * - `rounding`: its error is rounding, in the rule or in f.
 * - `collapsed`: it is as narrow, or as far out, as doubles allow.
 * - `divergent`: f keeps up a growth that has no integral.
 * - `overflow`: the samples are finite and their sum is not.
 * - `void`: f is not finite anywhere in it.
 */
export type Verdict = "rounding" | "collapsed" | "divergent" | "overflow" | "void";

/** What the audit wants of a cell, whatever its error. */
export type Errand = "chase" | "search" | "refine";

/** One interval of `quad`: its chart, its edges, its samples, and a fit for each component. */
export class Cell extends Panel {
  readonly chart: Chart;
  private abscissae: readonly number[] | undefined = undefined;
  /** The samples at the nodes, a list for each component. */
  ys: readonly (readonly number[])[] = NONE;
  /** Earlier samples that lie in this cell, and that its fits must explain. */
  witnesses: readonly Sample[] = NONE;
  /** The models that an earlier measurement made of the same samples. */
  pieces: readonly Piece[] = NONE;
  /** How many samples beside its nodes it has asked for. */
  extras = 0;
  /** Empty if a sample is not finite. */
  fits: readonly Fit[] = NONE;
  /** The fit that most needs work. */
  lead: Fit | undefined = undefined;
  verdict: Verdict | undefined = undefined;
  errand: Errand | undefined = undefined;
  /** The components whose roughness a closer look has shown to be noise. */
  noisy: readonly number[] = NONE;
  /** Whether the audit wanted it split when there was no room left. */
  doubtful = false;
  chased = false;
  searched = false;
  /** For a void cell, what f gives there. */
  filler = 0;

  /**
   * @param near The edge at position 0 of the chart, and `far` the one at 1.
   * @param origin Where distances are measured from, if not from the near edge.
   */
  constructor(
    readonly near: Edge,
    readonly far: Edge,
    origin = near.x,
  ) {
    super(Math.min(near.x, far.x), Math.max(near.x, far.x));
    this.chart = Chart.between(near.x, far.x, origin);
    if (near.open && near.samples.length === 0)
      near.samples = [new Sample(this.pointNear(near, PROBE_DEPTH))];
    if (far.open && far.samples.length === 0) far.samples = [new Sample(this.pointNear(far, PROBE_DEPTH))];
  }

  override get priority(): number {
    if (this.errand !== undefined) return Infinity;
    return this.verdict === undefined ? this.error : -1;
  }

  /** The nodes. Most cells are linear and never need the list. */
  get xs(): readonly number[] {
    if (this.abscissae !== undefined) return this.abscissae;
    const { origin, direction } = this.chart;
    const xs = this.chart.distances();
    for (let i = 0; i < NODES; i++) xs[i] = this.inside(origin + direction * xs[i]);
    this.abscissae = xs;
    return xs;
  }

  /** Writes the nodes into a batch. */
  writeNodes(xs: Float64Array, offset: number): void {
    const { kind, origin, direction, scale } = this.chart;
    if (kind !== "linear" || scale < ROOMY * closestApproach(origin)) {
      const nodes = this.xs;
      for (let i = 0; i < NODES; i++) xs[offset + i] = nodes[i];
    } else for (let i = 0; i < NODES; i++) xs[offset + i] = origin + direction * (scale * POSITIONS[i]);
  }

  get isSliver(): boolean {
    const { kind, scale, origin } = this.chart;
    return kind === "linear" && scale <= NARROWEST * closestApproach(origin);
  }

  get lower(): Edge {
    return this.near.x < this.far.x ? this.near : this.far;
  }

  get upper(): Edge {
    return this.near.x < this.far.x ? this.far : this.near;
  }

  /** A copy that is measured again from the samples already taken, and from any that are added to it. */
  again(changes?: Partial<Pick<Cell, "noisy" | "doubtful" | "chased" | "searched" | "verdict">>): Cell {
    const copy = new Cell(this.near, this.far, this.chart.origin);
    copy.abscissae = this.abscissae;
    copy.ys = this.ys;
    copy.pieces = this.fits.map((fit) => fit.piece);
    copy.witnesses = this.witnesses;
    copy.noisy = this.noisy;
    copy.chased = this.chased;
    copy.searched = this.searched;
    return changes === undefined ? copy : Object.assign(copy, changes);
  }

  /** The point at a depth from an open edge, as a share of the cell; or the closest allowed. */
  pointNear(edge: Edge, depth: number): number {
    const { origin, direction, to, kind } = this.chart;
    if (kind === "reciprocal") return origin + direction * Math.min(to / depth, LARGEST_DISTANCE);
    const distance = Math.max(to * depth, Math.min(closestApproach(edge.x), to / 1024));
    return this.inside(edge.x + (edge === this.near ? direction : -direction) * distance);
  }

  /** The inverse of `pointNear`. */
  depthOf(edge: Edge, x: number): number {
    const { chart } = this;
    return chart.kind === "reciprocal" ? chart.to / chart.distanceOf(x) : Math.abs(x - edge.x) / chart.to;
  }

  /** Keeps a point off the edges, where rounding can put it in a very narrow cell. */
  inside(x: number): number {
    if (x <= this.a) return justBeyond(this.a, 1);
    return x >= this.b ? justBeyond(this.b, -1) : x;
  }

  nodeSample(i: number): Sample {
    const { ys } = this;
    const x = this.abscissae === undefined ? this.inside(this.chart.xAt(POSITIONS[i])) : this.abscissae[i];
    return Sample.known(x, ys.length === 1 ? [ys[0][i]] : ys.map((component) => component[i]));
  }

  /** The samples at the nodes, the closed edges and the witnesses, and any others, from left to right. */
  allSamples(others: readonly Sample[] = NONE): Sample[] {
    return this.ys.length === 0 ? [] : this.samplesBetween(0, NODES - 1, others);
  }

  /** The same from one node to another, taking in the edge beyond an outermost node. */
  samplesBetween(first: number, last: number, others: readonly Sample[] = NONE): Sample[] {
    const samples: Sample[] = [];
    for (let i = first; i <= last; i++)
      samples.push(this.nodeSample(this.chart.start < this.chart.end ? i : first + last - i));
    const from = first === 0 ? this.chart.start : this.xs[first];
    const to = last === NODES - 1 ? this.chart.end : this.xs[last];
    const add = (sample: Sample): void => {
      if (sample.x >= Math.min(from, to) && sample.x <= Math.max(from, to)) insertInOrder(samples, sample);
    };
    if (!this.near.open) add(this.near.samples[0]);
    if (!this.far.open) add(this.far.samples[0]);
    this.witnesses.forEach(add);
    others.forEach(add);
    return samples.filter((sample, i) => i === 0 || sample.x !== samples[i - 1].x);
  }
}

/** The cell that holds most of ∫ |f|. */
export function heaviest(cells: readonly Cell[]): Cell {
  return cells.reduce((most, cell) => (cell.magnitude > most.magnitude ? cell : most));
}
