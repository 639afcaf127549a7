import type { Probing } from "@quadkit/adaptive";
import type { Cell } from "../mesh/cell.js";
import { Sample, samplesAt } from "../mesh/edge.js";
import { adopt, isAtFloor } from "../mesh/ladder.js";

const GRID_POINTS = 1024;
/** Toward an open edge: so many points an octave for the first octaves, and then one. */
const POINTS_PER_OCTAVE = 32;
const DENSE_OCTAVES = 30;
const MOST_FINDS = 16;

/** Samples a cell densely, when f has been 0 wherever it was sampled. What is not 0 becomes a witness. */
export function* search(cell: Cell): Probing<Cell[]> {
  const xs = Array.from({ length: GRID_POINTS }, (_, i) =>
    cell.inside(cell.chart.xAt((i + 0.5) / GRID_POINTS)),
  );
  for (const edge of [cell.near, cell.far]) {
    for (let octave = 4; edge.open; octave += octave < DENSE_OCTAVES ? 1 / POINTS_PER_OCTAVE : 1) {
      const probe = new Sample(cell.pointNear(edge, 2 ** -octave));
      xs.push(probe.x);
      if (octave > 2000 || isAtFloor(edge, probe)) break;
    }
  }
  xs.sort((x, y) => x - y);

  const samples = samplesAt(xs, yield xs, cell.ys.length);
  const heights = samples.map(({ ys }) => {
    const height = ys.reduce((sum, y) => sum + Math.abs(y), 0);
    return Number.isFinite(height) ? height : 0;
  });
  const tops = xs
    .map((_, i) => i)
    .filter((i) => heights[i] > (heights[i - 1] ?? 0) && heights[i] >= (heights[i + 1] ?? 0))
    .sort((i, j) => heights[j] - heights[i]);
  const searched = cell.again({ searched: true });
  adopt(
    searched,
    tops.slice(0, MOST_FINDS).map((i) => samples[i]),
  );
  return [searched];
}
