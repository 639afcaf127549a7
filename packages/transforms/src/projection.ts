import { internal } from "@quadkit/robust";
import { gaussLegendre, type NodesAndWeights } from "@quadkit/rules";

const TERMS = 21;

/** Gauss's rule is exact for the product of two series. */
let gauss: NodesAndWeights | undefined;
const positions = /* @__PURE__ */ new Float64Array(TERMS);
const masses = /* @__PURE__ */ new Float64Array(TERMS);

/** Adds to `total` the Legendre projection, on the chart `onto`, of a series that lives on a part of it. */
export function addProjection(
  chart: internal.Chart,
  series: readonly number[],
  onto: internal.Chart,
  total: number[],
): void {
  gauss ??= gaussLegendre(TERMS);
  const { nodes, weights } = gauss;
  for (let i = 0; i < TERMS; i++) {
    positions[i] = chart.distanceAt(0.5 * (1 + nodes[i]));
    masses[i] = 0.5 * weights[i] * internal.sumSeries(series, nodes[i]);
  }
  addMasses(chart, onto, total);
}

/** The same for a piece with a singular envelope, which must be narrow beside `onto`. */
export function addProjectionOfSingular(piece: internal.Piece, onto: internal.Chart, total: number[]): void {
  const weights = piece.weights();
  positions.set(piece.chart.distances());
  for (let i = 0; i < TERMS; i++) masses[i] = weights[i] * piece.samples[i];
  addMasses(piece.chart, onto, total);
}

/** Point masses m at t have the coefficients (2k + 1) Σ m P_k(t), over the width. */
function addMasses(chart: internal.Chart, onto: internal.Chart, total: number[]): void {
  const { RISE, FALL } = internal;
  const share = chart.scale / onto.scale;
  for (let i = 0; i < TERMS; i++) {
    const distance = onto.direction * (chart.origin - onto.origin + chart.direction * positions[i]);
    const t = 2 * onto.positionAt(distance) - 1;
    let before = 0;
    let last = share * masses[i];
    for (let k = 0; k < TERMS; k++) {
      total[k] += (2 * k + 1) * last;
      const next = RISE[k] * t * last - FALL[k] * before;
      before = last;
      last = next;
    }
  }
}
