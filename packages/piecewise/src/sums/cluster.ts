import { Chart } from "../chart.js";
import type { Piece } from "../piece.js";
import { decayRate, isFaithful, type Kernel, type Sum } from "../weights/kernel.js";
import { Expansion } from "./expansion.js";

/** A kernel that can take a whole cluster at once, in a form that it has prepared for speed. */
export interface ClusterKernel<Prepared> extends Kernel {
  /** Whether a polynomial of degree 20 matches the weight on this linear chart, to rounding. */
  isSmoothOn(hull: Chart): boolean;
  prepare(expansion: Expansion): Prepared;
  addPrepared(prepared: Prepared, sum: Sum): void;
  /** Another way to take these neighbours at once, for when the weight is not smooth over them. */
  shortcutFor?(pieces: readonly Piece[]): Shortcut | undefined;
}

/** Adds the integral over a cluster and returns true, or returns false if it does not suit the weight as it is now. */
export type Shortcut = (sum: Sum) => boolean;

/** After so many halvings toward its singular end, a piece is simple enough to project from its samples. */
const HALVINGS_TO_PROJECT = 4;

/**
 * A node of the tree over the pieces of g, in the manner of a fast multipole method. Against a weight that is
 * smooth over it, a cluster acts like its projection on the polynomials, however many pieces it holds.
 * So a pole costs a few clusters for each halving of the distance to it. A wave is smooth only over about a
 * wavelength, so it costs a cluster for each, until it comes down to single pieces or to a `Shortcut`.
 * Children and projections are made when first needed, from the model of g and never from g.
 */
export class Cluster<Prepared> {
  /** A linear chart that covers the cluster, unless it is infinite. */
  private readonly hull: Chart | undefined;
  /** Whether the cluster is one polynomial, which meets any weight exactly. */
  private readonly polynomial: boolean;
  /** Whether it is one piece, or a part of one that has lost nothing by the change of chart. */
  private readonly faithful: boolean;
  private cachedChildren: readonly Cluster<Prepared>[] | undefined = undefined;
  private cachedExpansion: Expansion | undefined = undefined;
  private prepared: Prepared | undefined = undefined;
  /** Null once the kernel has said that it has none. */
  private shortcut: Shortcut | null | undefined = undefined;

  /**
   * @param pieces Neighbours, from left to right.
   * @param piece The only piece, or the part of it that this cluster is.
   */
  constructor(
    private readonly pieces: readonly Piece[],
    private readonly piece = pieces.length === 1 ? pieces[0] : undefined,
  ) {
    this.hull = piece ? hullOfOne(piece.chart) : pieces[0] && hullFrom(pieces[0], pieces[pieces.length - 1]);
    this.faithful = piece !== undefined && (piece === pieces[0] || isFaithful(piece));
    this.polynomial = this.faithful && piece?.chart.kind === "linear" && piece.exponent === 0;
  }

  /** Adds the integral of g over the cluster against the weight. */
  addTo(sum: Sum, kernel: ClusterKernel<Prepared>): void {
    if (!this.addWhole(sum, kernel)) this.addByParts(sum, kernel);
  }

  /** Adds the projection of the cluster to an expansion that covers it. */
  projectOnto(onto: Expansion): void {
    if (this.hull !== undefined) onto.absorb(this.expansion(this.hull));
  }

  private addWhole(sum: Sum, kernel: ClusterKernel<Prepared>): boolean {
    const { hull } = this;
    if (hull === undefined || !(this.polynomial || kernel.isSmoothOn(hull))) return false;
    if (this.prepared === undefined) this.prepared = kernel.prepare(this.expansion(hull));
    kernel.addPrepared(this.prepared, sum);
    return true;
  }

  private addByParts(sum: Sum, kernel: ClusterKernel<Prepared>): void {
    const { piece } = this;
    if (piece !== undefined && diverges(piece, kernel)) sum.error = Infinity;
    else if (
      !(piece === undefined ? this.addByShortcut(sum, kernel) : this.faithful && kernel.add(piece, sum))
    ) {
      const children = this.children();
      if (piece !== undefined && children.length === 0) sum.error = Infinity;
      for (let i = 0; i < children.length; i++) {
        if (!children[i].addWhole(sum, kernel)) children[i].addByParts(sum, kernel);
      }
    }
  }

  private addByShortcut(sum: Sum, kernel: ClusterKernel<Prepared>): boolean {
    if (this.shortcut === undefined) this.shortcut = kernel.shortcutFor?.(this.pieces) ?? null;
    return this.shortcut?.(sum) ?? false;
  }

  private children(): readonly Cluster<Prepared>[] {
    if (this.cachedChildren === undefined) this.cachedChildren = this.divide();
    return this.cachedChildren;
  }

  private divide(): Cluster<Prepared>[] {
    const { pieces, piece } = this;
    if (piece === undefined) return groupsOf(pieces).map((group) => new Cluster(group));
    if (!piece.chart.divisible) return [];
    // From left to right, like the pieces.
    const parts = partsOf(piece.chart).sort((p, q) => Math.min(p.start, p.end) - Math.min(q.start, q.end));
    return parts.map((chart) => new Cluster(pieces, pieces[0].restrict(chart)));
  }

  private expansion(hull: Chart): Expansion {
    if (this.cachedExpansion === undefined) {
      this.cachedExpansion = new Expansion(hull, this.polynomial ? this.piece : undefined);
      if (!this.polynomial) this.projectParts(this.cachedExpansion, HALVINGS_TO_PROJECT);
    }
    return this.cachedExpansion;
  }

  /** A singular piece has a singular half for ever, so that line of descent is cut short. */
  private projectParts(onto: Expansion, halvings: number): void {
    for (const child of this.children()) {
      const { piece } = child;
      if (piece === undefined || piece.exponent === 0 || this.piece === undefined) child.projectOnto(onto);
      else if (halvings > 1) child.projectParts(onto, halvings - 1);
      else onto.absorbSingular(piece);
    }
  }
}

function diverges({ chart, exponent }: Piece, kernel: Kernel): boolean {
  return chart.kind !== "logarithmic" && decayRate(chart.start, exponent, kernel) <= 0;
}

const leftOf = ({ chart }: Piece): number => Math.min(chart.start, chart.end);
const rightOf = ({ chart }: Piece): number => Math.max(chart.start, chart.end);

function hullOfOne(chart: Chart): Chart | undefined {
  if (chart.kind === "reciprocal") return undefined;
  return chart.kind === "linear" ? chart : chart.part(0, chart.to);
}

/** The linear chart from one piece to a later one, unless it is infinite. */
export function hullFrom(first: Piece, last: Piece): Chart | undefined {
  const [left, right] = [leftOf(first), rightOf(last)];
  return right - left < Infinity ? Chart.between(left, right) : undefined;
}

/** The outermost octave comes off a logarithmic chart, so that all within it stays one cluster. */
function partsOf(chart: Chart): Chart[] {
  if (chart.kind !== "logarithmic") return chart.halves();
  const cut = Math.max(chart.to / 2, Math.sqrt(chart.from) * Math.sqrt(chart.to));
  return [chart.part(chart.from, cut), chart.part(cut, chart.to)];
}

/** Two groups that meet near the middle. An infinite piece at either end comes off first. */
function groupsOf(pieces: readonly Piece[]): (readonly Piece[])[] {
  if (pieces.length === 0) return [];
  const middle = 0.5 * leftOf(pieces[0]) + 0.5 * rightOf(pieces[pieces.length - 1]);
  const beyond = pieces.findIndex((piece) => !(0.5 * leftOf(piece) + 0.5 * rightOf(piece) < middle));
  const cut = Math.min(Math.max(beyond, 1), pieces.length - 1);
  return [pieces.slice(0, cut), pieces.slice(cut)];
}
