import { Piece, POSITIONS } from "@quadkit/piecewise";
import type { Cell } from "../cells/cell.js";
import { GAP, NODES, WIDEST_GAP } from "../cells/nodes.js";
import { isSimpleFraction } from "../fit/exponent.js";

/** Where one cell is sampled, and the numbers that turn its samples into an integral and into checks of its model. */
export class Stencil {
  /** The nodes, and then the checks: closed edges, witnesses and probes. */
  readonly xs: number[];
  /** What turns each sample into a value of h. */
  readonly factors: Float64Array;
  /** What turns h at the nodes into the integral, and then into the model at each check. */
  readonly weights: Float64Array;
  /** The share of the cell's mass that each check vouches for. */
  readonly shares: Float64Array;
  /** From this sample on, the checks are probes. */
  readonly firstProbe: number;
  /** The samples by their index, from left to right. */
  readonly order: Int32Array;
  /** ∫ dx of the envelope, and the multiple of the model's tail that its mean error is. */
  readonly mass: number;
  readonly margin: number;
  /** A blank model, which has the chart and the envelope. */
  readonly piece: Piece;

  constructor(
    readonly cell: Cell,
    exponent: number | undefined,
  ) {
    const { chart, near, far, witnesses } = cell;
    const piece =
      exponent === undefined ? Piece.through(chart, POSITIONS) : new Piece(chart, exponent, POSITIONS);
    const rate = 1 + piece.power;
    const xs = [...cell.xs];
    const shares: number[] = [];
    const check = (x: number, share: number): void => {
      xs.push(x);
      shares.push(share);
    };
    for (const edge of [near, far]) if (!edge.open) check(edge.x, GAP * Math.max(1, rate));
    for (const { x } of witnesses) check(x, WIDEST_GAP);
    this.firstProbe = xs.length;
    for (const edge of [near, far]) {
      let outer = GAP;
      for (const { x } of edge.open ? edge.probes : []) {
        check(x, outer ** (edge === near ? rate : 1));
        if (edge.open) outer = Math.min(outer, cell.depthOf(edge, x));
      }
    }

    this.xs = xs;
    this.piece = piece;
    this.shares = Float64Array.from(shares);
    this.factors = new Float64Array(xs.length);
    this.weights = new Float64Array(NODES * (1 + shares.length));
    const rule = piece.weights();
    for (let i = 0; i < xs.length; i++) {
      const distance = chart.distanceOf(xs[i]);
      // Where the envelope underflows, any sample but 0 is out of all proportion.
      this.factors[i] = Math.min(1 / piece.envelopeAt(distance), Number.MAX_VALUE);
      if (i < NODES) this.weights[i] = chart.scale * rule[i];
      else interpolateAt(chart.positionAt(distance), this.weights, NODES * (1 + i - NODES));
    }
    this.order = Int32Array.from(xs.keys()).sort((i, j) => xs[i] - xs[j]);
    this.mass = piece.envelopeMass();
    this.margin = meanErrorMargin(piece, rate, isSimpleFraction(piece.exponent));
  }
}

/** As for a fit: a plain integral averages the error away, and a fitted exponent hides some. */
const meanErrorMargin = ({ power }: Piece, rate: number, simple: boolean): number =>
  power === 0 ? 1 / 8 : simple ? 1 : 1 + (8 * GAP ** rate) / rate;

let barycentric: Float64Array | undefined;

/** Writes the weights that give the polynomial through the nodes at a position. */
export function interpolateAt(u: number, weights: Float64Array, offset: number): void {
  barycentric ??= Float64Array.from(POSITIONS, (node) =>
    POSITIONS.reduce((weight, other) => (other === node ? weight : weight / (node - other)), 1),
  );
  let sum = 0;
  for (let i = 0; i < NODES; i++) {
    // On a node, its own weight swamps the rest.
    weights[offset + i] = barycentric[i] / (u - POSITIONS[i] || 1e-200);
    sum += weights[offset + i];
  }
  for (let i = 0; i < NODES; i++) weights[offset + i] /= sum;
}
