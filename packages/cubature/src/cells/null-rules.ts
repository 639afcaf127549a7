import type { Fit } from "./cell.js";
import { type Lobatto, NULL_RULES } from "./lobatto.js";

/** Null rules below this, relative to the samples, show nothing but their rounding. */
const ROUNDING = 32 * Number.EPSILON;

/** An error is at most this many times the null rules, which a pole between the nodes can make it. */
const UNRESOLVED_MARGIN = 3;

/** The samples of a cell, with the first axis running fastest, and the weight of each. */
export interface Grid {
  readonly ys: Float64Array;
  readonly offset: number;
  readonly size: number;
  readonly weights: Float64Array;
}

/** The null rules of all the lines along one axis. Their sizes are added, so that no line can cancel another. */
export class AxisScan {
  /** The means of the three pairs, from the lowest degrees up. */
  first = 0;
  second = 0;
  last = 0;
  /** The means of the sizes of the samples on the two faces. */
  atStart = 0;
  atEnd = 0;
  /** The line with the largest last pair: that pair, and where it starts. */
  roughest = 0;
  roughestLine = 0;

  constructor(
    private readonly grid: Grid,
    private readonly rule: Lobatto,
    private readonly stride: number,
  ) {
    const { ys, offset, size, weights } = grid;
    const { nullRules } = rule;
    const order = rule.nodes.length;
    const span = (order - 1) * stride;
    let [first, second, last, atStart, atEnd, roughest] = [0, 0, 0, 0, 0, 0];
    for (let block = 0; block < size; block += order * stride) {
      for (let line = block; line < block + stride; line++) {
        let left = offset + line;
        let right = left + span;
        const weight = weights[line];
        atStart += weight * Math.abs(ys[left]);
        atEnd += weight * Math.abs(ys[right]);
        let c0 = 0,
          c1 = 0,
          c2 = 0,
          c3 = 0,
          c4 = 0,
          c5 = 0;
        let at = 0;
        for (; left < right; left += stride, right -= stride, at += NULL_RULES) {
          const odd = ys[left] - ys[right];
          const even = ys[left] + ys[right];
          c0 += nullRules[at] * odd;
          c1 += nullRules[at + 1] * even;
          c2 += nullRules[at + 2] * odd;
          c3 += nullRules[at + 3] * even;
          c4 += nullRules[at + 4] * odd;
          c5 += nullRules[at + 5] * even;
        }
        const centre = ys[left];
        const top = Math.abs(c4) + Math.abs(c5 + nullRules[at + 5] * centre);
        first += weight * (Math.abs(c0) + Math.abs(c1 + nullRules[at + 1] * centre));
        second += weight * (Math.abs(c2) + Math.abs(c3 + nullRules[at + 3] * centre));
        last += weight * top;
        if (top > roughest) {
          roughest = top;
          this.roughestLine = line;
        }
      }
    }
    const [ownWeight] = rule.weights;
    this.first = first / ownWeight;
    this.second = second / ownWeight;
    this.last = last / ownWeight;
    this.atStart = atStart / ownWeight;
    this.atEnd = atEnd / ownWeight;
    this.roughest = roughest;
  }

  /**
   * The rule is exact to twice the degree of the null rules, so the faster they decay, the further below them its error
   * lies (Berntsen and Espelid, 1991). Few steps of that decay are counted on, since a faint kink may lie under it.
   *
   * @param undivided Whether the cell is a whole domain. Only in a part of one does a kink often clip a corner.
   */
  fit(meanSize: number, volume: number, undivided: boolean): Fit {
    const { first, second, last } = this;
    const floor = ROUNDING * meanSize;
    const decay = Math.max(second > floor ? second / first : 0, last > floor ? last / second : 0);
    const fall = Math.min(decay, 1);
    const tail = Math.max(last, second * fall, first * fall * fall);
    const order = this.rule.nodes.length;
    // A little faster than the coefficients of a kink fall, which is with the square of the degree.
    const slowestSmooth = Math.max(0.5, 0.9 * ((order - 3.5) / (order - 1.5)) ** 2);
    const steps = Math.min(order / 4, 4) + (undivided ? 1.75 : 0.25);
    const margin = Math.min(UNRESOLVED_MARGIN, (fall / slowestSmooth) ** steps);
    return {
      error: volume * (margin * tail + Number.EPSILON * meanSize),
      decay,
      resolved: decay <= slowestSmooth,
    };
  }

  /** The index of the sample that has most of the null rules of the roughest line. */
  roughestSample(): number {
    const { grid, rule, stride, roughestLine } = this;
    const line = rule.nodes.map((_, i) => grid.ys[grid.offset + roughestLine + i * stride]);
    const residuals = new Float64Array(line.length);
    for (const polynomial of rule.polynomials) {
      const coefficient = line.reduce((sum, y, i) => sum + rule.weights[i] * polynomial[i] * y, 0);
      for (let i = 0; i < line.length; i++) residuals[i] += coefficient * polynomial[i];
    }
    const sizes = residuals.map(Math.abs);
    return roughestLine + stride * Math.max(0, sizes.indexOf(Math.max(...sizes)));
  }
}
