import { legendreSeries } from "@quadkit/rules";
import { CENTRE, NODES, POSITIONS, perNode } from "./nodes.js";

// P_{k+1}(t) = RISE[k] t P_k(t) − FALL[k] P_{k−1}(t)
export const RISE = /* @__PURE__ */ Float64Array.from({ length: NODES + 2 }, (_, k) => (2 * k + 1) / (k + 1));
export const FALL = /* @__PURE__ */ Float64Array.from({ length: NODES + 2 }, (_, k) => k / (k + 1));

/** Σ series[k] P_k(t) up to `degree`, by Clenshaw's recurrence. */
export function sumSeries(series: readonly number[], t: number, degree = NODES - 1): number {
  let last = 0;
  let before = 0;
  for (let k = degree; k >= 0; k--) {
    const next = series[k] - FALL[k + 1] * before + RISE[k] * t * last;
    before = last;
    last = next;
  }
  return last;
}

/** Replaces each of 21 values of t by the series there. Three at a time, since one waits on its last step. */
export function sumSeriesAtEach(series: readonly number[], ts: number[]): number[] {
  for (let i = 0; i < NODES; i += 3) {
    const t0 = ts[i];
    const t1 = ts[i + 1];
    const t2 = ts[i + 2];
    let last0 = 0;
    let last1 = 0;
    let last2 = 0;
    let before0 = 0;
    let before1 = 0;
    let before2 = 0;
    for (let k = NODES - 1; k >= 0; k--) {
      const c = series[k];
      const rise = RISE[k];
      const fall = FALL[k + 1];
      const next0 = c - fall * before0 + rise * t0 * last0;
      const next1 = c - fall * before1 + rise * t1 * last1;
      const next2 = c - fall * before2 + rise * t2 * last2;
      before0 = last0;
      before1 = last1;
      before2 = last2;
      last0 = next0;
      last1 = next1;
      last2 = next2;
    }
    ts[i] = last0;
    ts[i + 1] = last1;
    ts[i + 2] = last2;
  }
  return ts;
}

/** The series of the derivative with respect to t. */
export function differentiate(series: readonly number[]): number[] {
  const derivative = perNode();
  derivative[NODES - 1] = 0;
  for (let k = NODES - 2; k >= 0; k--) {
    derivative[k] = (2 * k + 1) * (series[k + 1] + (k + 2 < NODES ? derivative[k + 2] / (2 * k + 5) : 0));
  }
  return derivative;
}

/**
 * The series of the polynomial M for which ∫ vᵖ h(v) dv from 0 to u is uᵖ⁺¹ M(u). It solves (p + 1) M + u M′ = h,
 * which is triangular, since u dP_k/du = k P_k + Σ (2j + 1) P_j over j < k.
 */
export function integrateUnderPower(series: readonly number[], p: number): number[] {
  const integral = perNode();
  let higher = 0;
  for (let k = NODES - 1; k >= 0; k--) {
    integral[k] = (series[k] - (2 * k + 1) * higher) / (p + 1 + k);
    higher += integral[k];
  }
  return integral;
}

/** The series of (s(1) − s(t)) / (1 − t). As in Horner's rule, the steps of the sum at 1 are the quotient. */
export function divideAtEnd(series: readonly number[]): number[] {
  const quotient = perNode();
  let last = 0;
  let before = 0;
  for (let k = NODES - 1; k >= 0; k--) {
    quotient[k] = RISE[k] * last;
    const next = series[k] - FALL[k + 1] * before + quotient[k];
    before = last;
    last = next;
  }
  return quotient;
}

/** ∫₀¹ uᵖ P_k(2u − 1) du for each k; with `log`, of uᵖ ln u, which is their derivative with respect to p. */
export function powerMoments(p: number, log = false): number[] {
  const moments = perNode();
  let moment = 1 / (p + 1);
  let derivative = -moment * moment;
  for (let k = 1; k <= NODES; k++) {
    moments[k - 1] = log ? derivative : moment;
    const inverse = 1 / (p + k + 1);
    const ratio = (p - (k - 1)) * inverse;
    derivative = derivative * ratio + moment * 2 * k * inverse * inverse;
    moment *= ratio;
  }
  return moments;
}

export function dot(xs: ArrayLike<number>, ys: ArrayLike<number>): number {
  let sum = 0;
  for (let i = NODES - 1; i >= 0; i--) sum += xs[i] * ys[i];
  return sum;
}

let cardinalSeries: number[][] | undefined;

/** The weights at the nodes of the rule that has these Legendre moments. */
export function weightsFor(moments: readonly number[]): number[] {
  cardinalSeries ??= perNode().map((_, node) => legendreSeries(perNode().map((_, i) => Number(i === node))));
  return cardinalSeries.map((series) => dot(series, moments));
}

/** P_k at node i is entry i · NODES + k. */
const AT_NODES = /* @__PURE__ */ tabulate();

function tabulate(): Float64Array {
  const table = new Float64Array(NODES * NODES);
  POSITIONS.forEach((u, i) => {
    const row = table.subarray(i * NODES);
    row.set([1, 2 * u - 1]);
    for (let k = 1; k + 1 < NODES; k++) row[k + 1] = RISE[k] * row[1] * row[k] - FALL[k] * row[k - 1];
  });
  return table;
}

/** The terms of a series from degree `lowest` on, summed at each node. */
export function sumAtNodes(series: readonly number[], lowest = 0): number[] {
  const sums = perNode();
  // The nodes are symmetric, so the even and odd terms at one give the sum at its mirror image too.
  for (let i = 0; i <= CENTRE; i++) {
    const row = i * NODES;
    let even = series[NODES - 1] * AT_NODES[row + NODES - 1];
    let odd = 0;
    for (let k = NODES - 2; k >= lowest; k -= 2) {
      odd += series[k] * AT_NODES[row + k];
      if (k > lowest) even += series[k - 1] * AT_NODES[row + k - 1];
    }
    sums[NODES - 1 - i] = even - odd;
    sums[i] = even + odd;
  }
  return sums;
}
