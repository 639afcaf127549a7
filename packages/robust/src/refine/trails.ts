import type { Fit } from "../measure/fit.js";
import type { Cell } from "../mesh/cell.js";
import type { Sample } from "../mesh/edge.js";
import { sumAtNodes, sumSeries } from "../model/legendre.js";
import { NODES, WEIGHTS } from "../model/nodes.js";
import { type Piece, ROUNDING } from "../model/piece.js";
import { departure, type Trail } from "./narrowing.js";

/** The terms from this degree on are the null rules; those below it are the background. */
const FIRST_NULL_RULE = 13;
/** Roughness is local if this share of it lies within two nodes of its largest. */
const LOCAL_SHARE = 0.8;
/** A sample this many times its neighbour is the tip of a bump that the nodes do not resolve. */
const SPIKE = 1e3;

/** How rough a piece is at each node, and where most. */
export interface Roughness {
  readonly atNodes: readonly number[];
  readonly node: number;
  readonly local: boolean;
}

export function roughnessOf({ series, tail }: Piece): Roughness {
  const atNodes = sumAtNodes(series, FIRST_NULL_RULE);
  let node = 0;
  let total = 0;
  for (let i = 0; i < NODES; i++) {
    const residual = atNodes[i] / tail;
    atNodes[i] = WEIGHTS[i] * residual * residual;
    total += atNodes[i];
    if (atNodes[i] > atNodes[node]) node = i;
  }
  let nearby = 0;
  for (let i = Math.max(0, node - 2); i < NODES && i <= node + 2; i++) nearby += atNodes[i];
  return { atNodes, node, local: nearby >= LOCAL_SHARE * total };
}

/** The trail that starts at the roughest node or beside it. */
export function trailAtNode(cell: Cell, fit: Fit, node: number): Trail | undefined {
  return trailAround(cell, fit, cell.xs[node], FIRST_NULL_RULE - 1);
}

/** The trail that starts at a sample which the model misses. */
export function trailAtStray(cell: Cell, fit: Fit, stray: Sample): Trail | undefined {
  return trailAround(cell, fit, stray.x, fit.piece.resolved ? NODES - 1 : FIRST_NULL_RULE - 1);
}

/** The trail up a bump that stands out from its neighbours, however far below the rest of the cell it is. */
export function trailAtSpike(cell: Cell, fit: Fit): Trail | undefined {
  const ys = cell.ys[fit.component];
  let node = -1;
  for (let i = 1; i + 1 < NODES; i++) {
    const y = Math.abs(ys[i]);
    const before = Math.abs(ys[i - 1]);
    const after = Math.abs(ys[i + 1]);
    const spike = y >= before && y >= after && y > SPIKE * Math.min(before, after);
    if (spike && (node < 0 || y > Math.abs(ys[node]))) node = i;
  }
  if (node < 0) return undefined;
  const step = cell.xs[node + 1] > cell.xs[node] ? 1 : -1;
  const residual = (sample: Sample): number => sample.ys[fit.component];
  return {
    bracket: [cell.nodeSample(node - step), cell.nodeSample(node), cell.nodeSample(node + step)],
    width: cell.ys.length,
    residual,
    noise: (sample) => ROUNDING * Math.abs(residual(sample)),
    climbs: true,
  };
}

function trailAround(cell: Cell, { piece, component }: Fit, x: number, degree: number): Trail | undefined {
  const { chart, series, size } = piece;
  const residual = (sample: Sample): number => {
    const distance = chart.distanceOf(sample.x);
    const background = sumSeries(series, 2 * chart.positionAt(distance) - 1, degree);
    return sample.ys[component] - piece.envelopeAt(distance) * background;
  };
  const noise = (sample: Sample): number =>
    ROUNDING * (Math.abs(sample.ys[component]) + size * piece.envelopeAt(chart.distanceOf(sample.x)));

  const samples = cell.allSamples();
  const index = samples.findIndex((sample) => sample.x === x);
  let bracket: Trail["bracket"] | undefined;
  let greatest = -1;
  for (let i = Math.max(1, index - 1); i <= index + 1 && i + 1 < samples.length; i++) {
    const [p, q, r] = samples.slice(i - 1, i + 2);
    const bend = departure(p.x, q.x, r.x, residual(p), residual(q), residual(r));
    const score = Math.abs(bend) / piece.envelopeAt(chart.distanceOf(q.x));
    if (score > greatest) [bracket, greatest] = [[p, q, r], score];
  }
  return bracket && { bracket, width: cell.ys.length, residual, noise, climbs: false };
}
