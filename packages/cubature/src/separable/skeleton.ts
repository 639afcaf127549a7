import type { Side } from "../cells/side.js";

// The lines of a grid along one axis may all be combinations of a few. Gaussian elimination with complete pivoting finds
// those few, and as many nodes at which any line's values fix it. With one such span for each axis, f is fixed by its
// values where those nodes cross (a Tucker decomposition, as in Hashemi and Trefethen, 2017).

/** What elimination leaves must be rounding, relative to the largest sample. A looser bound would hide faint features. */
export const LEFT_OVER = 2 ** -42;
/** More lines cost about as much as the cells that they would spare. */
const MOST_LINES = 4;
/** The first choice on every axis of a cell. */
const FIRST: Int32Array = /* @__PURE__ */ new Int32Array(8);

/** A few lines along one axis, of which all the others are combinations. */
export class Span {
  /** The values of the lines (columns) at their pivots (rows), as LU factors. */
  private readonly factors: number[][];

  /**
   * @param pivots For each line, the node on every axis at which it was found.
   * @param values Of each line, at the pivots of all.
   */
  constructor(
    readonly pivots: readonly (readonly number[])[],
    values: number[][],
  ) {
    for (let k = 0; k < values.length; k++)
      for (let i = k + 1; i < values.length; i++) {
        values[i][k] /= values[k][k];
        for (let j = k + 1; j < values.length; j++) values[i][j] -= values[i][k] * values[k][j];
      }
    this.factors = values;
  }

  get rank(): number {
    return this.pivots.length;
  }

  /** Turns the values of the lines at one place into what each adds to those before it, in place. */
  reduce(ys: Float64Array, start: number): void {
    const { factors } = this;
    for (let j = 1; j < factors.length; j++)
      for (let k = 0; k < j; k++) ys[start + j] -= (ys[start + k] * factors[k][j]) / factors[k][k];
  }

  /** The weights on the pivots that give some values or integrals of any line, from those of the reduced lines. */
  weights(reduced: ArrayLike<number>, count = 1): number[] {
    const { factors, rank } = this;
    const weights: number[] = [];
    for (let start = 0; start < count * rank; start += rank) {
      for (let j = 0; j < rank; j++) weights.push(reduced[start + j] / factors[j][j]);
      for (let j = rank - 2; j >= 0; j--)
        for (let k = j + 1; k < rank; k++) weights[start + j] -= factors[k][j] * weights[start + k];
    }
    return weights;
  }
}

/** A function that is a sum of a few products, each of one function of every variable. */
export class Skeleton {
  private readonly ranks: readonly number[];
  /** How many terms are left once each axis is summed away, and room for them. */
  private readonly lengths: readonly number[];
  private readonly sums: Float64Array;

  /** @param core The samples where the pivots of all the axes cross, with the first axis running fastest. */
  private constructor(
    readonly spans: readonly Span[],
    private readonly core: Float64Array,
  ) {
    this.ranks = spans.map(({ rank }) => rank);
    this.lengths = spans.map((_, axis) => this.ranks.slice(axis + 1).reduce((size, rank) => size * rank, 1));
    this.sums = new Float64Array(this.lengths[0]);
  }

  /** There is none unless the samples on a grid are such a sum, with far fewer lines than nodes. */
  static of(samples: Float64Array, sides: readonly Side[], height: number): Skeleton | undefined {
    const spans: Span[] = [];
    // The axis at hand runs fastest. One that is done keeps only its pivots, and runs slowest.
    let ys = samples;
    for (const [axis, { order }] of sides.entries()) {
      const found = eliminate(ys.slice(), order, LEFT_OVER * height);
      if (found === undefined) return undefined;
      const nodes = found.map((index) => index % order);
      const values = nodes.map((node) => found.map((index, j) => ys[index - nodes[j] + node]));
      const pivots = found.map((index) => nodesAt(index, axis, sides, spans));
      spans.push(new Span(pivots, values));
      ys = keepOnly(nodes, ys, order);
    }
    return new Skeleton(spans, ys);
  }

  /**
   * The sum of the core with weights on each axis.
   *
   * @param choices From `start` on, which of the sets of weights to take on each axis, if they have several.
   */
  apply(weights: readonly (readonly number[])[], choices = FIRST, start = 0): number {
    const { sums, ranks, lengths } = this;
    let terms = this.core;
    // One product is by far the most common, and needs no sums.
    if (terms.length === 1) {
      let product = terms[0];
      for (let axis = 0; axis < ranks.length; axis++) product *= weights[axis][choices[start + axis]];
      return product;
    }
    for (let axis = 0; axis < ranks.length; axis++) {
      const along = weights[axis];
      const rank = ranks[axis];
      const first = rank * choices[start + axis];
      for (let line = 0, at = 0; line < lengths[axis]; line++) {
        let sum = along[first] * terms[at++];
        for (let j = 1; j < rank; j++) sum += along[first + j] * terms[at++];
        sums[line] = sum;
      }
      terms = sums;
    }
    return sums[0];
  }
}

/** The indices of the pivots, or none if too many are needed. It leaves in `ys` what they do not explain. */
function eliminate(ys: Float64Array, order: number, negligible: number): number[] | undefined {
  const pivots: number[] = [];
  const shape = new Array<number>(order).fill(0);
  for (let node = 0; ; ) {
    let largest = negligible;
    let pivot = -1;
    for (let line = 0; line < ys.length; line += order) {
      const multiple = ys[line + node];
      for (let i = 0; i < order; i++) {
        const rest = ys[line + i] - multiple * shape[i];
        ys[line + i] = rest;
        if (Math.abs(rest) > largest) {
          largest = Math.abs(rest);
          pivot = line + i;
        }
      }
    }
    if (pivot < 0) return pivots.length > 0 ? pivots : undefined;
    if (pivots.push(pivot) > Math.min(MOST_LINES, order / 2)) return undefined;
    node = pivot % order;
    for (let i = 0; i < order; i++) shape[i] = ys[pivot - node + i] / ys[pivot];
  }
}

/** The samples at some nodes of the fastest axis, which becomes the slowest. */
function keepOnly(nodes: readonly number[], ys: Float64Array, order: number): Float64Array {
  const lines = ys.length / order;
  const kept = new Float64Array(lines * nodes.length);
  for (const [j, node] of nodes.entries())
    for (let line = 0; line < lines; line++) kept[j * lines + line] = ys[line * order + node];
  return kept;
}

/** The node on each axis of a sample, when the axes before `fastest` have only their pivots. */
function nodesAt(index: number, fastest: number, sides: readonly Side[], spans: readonly Span[]): number[] {
  const nodes = sides.map(() => 0);
  for (let turn = 0, rest = index; turn < sides.length; turn++) {
    const axis = (fastest + turn) % sides.length;
    const length = axis < fastest ? spans[axis].rank : sides[axis].order;
    nodes[axis] = axis < fastest ? spans[axis].pivots[rest % length][axis] : rest % length;
    rest = Math.floor(rest / length);
  }
  return nodes;
}
