import { internal } from "@quadkit/robust";
import { addProjection, addProjectionOfSingular } from "./projection.js";

type Piece = internal.Piece;

/** A kernel that can also take a whole cluster at once. */
export interface ClusterKernel extends internal.Kernel {
  /** Whether a polynomial of degree 20 matches the weight on this linear chart, to rounding. */
  isSmoothOn(hull: internal.Chart): boolean;
  /** Adds the integral of a Legendre series over the hull, and returns a bound on the weight there. */
  addSmooth(hull: internal.Chart, series: readonly number[], sum: internal.Sum): number;
}

/** After so many halvings toward its singular end, a piece is simple enough to project from its samples. */
const HALVINGS_TO_PROJECT = 4;

/**
 * A node of the tree over the pieces of g, in the manner of a fast multipole method. Against a weight that is
 * smooth over it, a cluster acts like its projection on the polynomials, however many pieces it holds.
 * So an answer costs a few pieces for each doubling of ω, or halving of the distance to the pole.
 * Children and projections are made when first needed, from the model of g and never from g.
 */
export class Cluster {
  /** A linear chart that covers the cluster. There is none if it is infinite or is one polynomial. */
  private readonly hull: internal.Chart | undefined;
  private cachedChildren: readonly Cluster[] | undefined = undefined;
  private cachedProjection: Projection | undefined = undefined;

  /**
   * @param pieces Neighbours, from left to right.
   * @param piece The only piece, or the part of it that this cluster is.
   */
  constructor(
    private readonly pieces: readonly Piece[],
    private readonly piece = pieces.length === 1 ? pieces[0] : undefined,
  ) {
    this.hull = piece ? this.hullOfOne(piece) : hullOfMany(pieces);
  }

  /** Adds the integral of g over the cluster against the weight. */
  addTo(sum: internal.Sum, kernel: ClusterKernel): void {
    const { hull, piece } = this;
    if (hull && kernel.isSmoothOn(hull)) {
      const { series, magnitude, error } = this.projection(hull);
      const height = kernel.addSmooth(hull, series, sum);
      sum.magnitude += height * magnitude;
      sum.error += height * error;
    } else if (piece && !isPolynomial(piece) && diverges(piece, kernel)) sum.error = Infinity;
    else if (!piece || !this.isFaithful(piece) || !kernel.add(piece, sum)) {
      const children = this.children();
      for (let i = 0; i < children.length; i++) children[i].addTo(sum, kernel);
    }
  }

  private isFaithful(piece: Piece): boolean {
    return piece === this.pieces[0] || internal.isFaithful(piece);
  }

  private hullOfOne(piece: Piece): internal.Chart | undefined {
    const { chart } = piece;
    if (chart.kind === "reciprocal" || (isPolynomial(piece) && this.isFaithful(piece))) return undefined;
    return chart.kind === "linear" ? chart : chart.part(0, chart.to);
  }

  private children(): readonly Cluster[] {
    const { pieces, piece } = this;
    this.cachedChildren ??= piece
      ? partsOf(piece.chart).map((chart) => new Cluster(pieces, pieces[0].restrict(chart)))
      : groupsOf(pieces).map((group) => new Cluster(group));
    return this.cachedChildren;
  }

  private projection(hull: internal.Chart): Projection {
    if (!this.cachedProjection) {
      this.cachedProjection = { series: new Array<number>(21).fill(0), magnitude: 0, error: 0 };
      for (const child of this.children())
        child.project(hull, this.cachedProjection, this.isSingular() ? 1 : 0);
    }
    return this.cachedProjection;
  }

  /** Adds this cluster to the projection of one that holds it. */
  private project(onto: internal.Chart, total: Projection, halvings: number): void {
    const { hull, piece } = this;
    if (hull && halvings > 0 && halvings < HALVINGS_TO_PROJECT && this.isSingular()) {
      for (const child of this.children()) child.project(onto, total, halvings + 1);
    } else if (hull && !(halvings > 0 && this.isSingular())) {
      const { series, magnitude, error } = this.projection(hull);
      addProjection(hull, series, onto, total.series);
      total.magnitude += magnitude;
      total.error += error;
    } else if (piece) {
      if (hull) addProjectionOfSingular(piece, onto, total.series);
      else addProjection(piece.chart, piece.series, onto, total.series);
      total.magnitude += piece.meanSize * internal.envelopeMass(piece);
      total.error += piece.uncertainty * internal.envelopeMass(piece);
    }
  }

  private isSingular(): boolean {
    return this.piece !== undefined && this.piece.exponent !== 0;
  }
}

interface Projection {
  readonly series: number[];
  /** ∫ |g|, and the integral of the uncertainty in g. */
  magnitude: number;
  error: number;
}

const isPolynomial = ({ chart, exponent }: Piece): boolean => chart.kind === "linear" && exponent === 0;

function diverges({ chart, exponent }: Piece, kernel: ClusterKernel): boolean {
  return chart.kind !== "logarithmic" && internal.decayRate(chart.start, exponent, kernel) <= 0;
}

const leftOf = ({ chart }: Piece): number => Math.min(chart.start, chart.end);
const rightOf = ({ chart }: Piece): number => Math.max(chart.start, chart.end);

function hullOfMany(pieces: readonly Piece[]): internal.Chart | undefined {
  if (pieces.length === 0) return undefined;
  const [left, right] = [leftOf(pieces[0]), rightOf(pieces[pieces.length - 1])];
  return right - left < Infinity ? internal.Chart.between(left, right) : undefined;
}

/** The outermost octave comes off a logarithmic chart, so that all within it stays one cluster. */
function partsOf(chart: internal.Chart): internal.Chart[] {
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
