import type { Probing } from "@quadkit/adaptive";
import { componentsAt } from "../measure/cell-rule.js";
import { Sample } from "../mesh/edge.js";

/** A feature that stays this many halvings within reach of 0 is at 0, where doubles would allow a thousand. */
const HALVINGS_TO_ZERO = 16;
/** The curvatures of a smooth top agree within this factor. */
const EVEN_CURVATURE = 2;
/** A chase that has found nothing taller after so many halvings, or whose trail has faded so far, ends. */
const PATIENCE = 10;
const FADED = 1 / 8;
const TALLER = 2;

/** Three samples around something that the model of a cell does not explain. */
export interface Trail {
  readonly bracket: readonly [Sample, Sample, Sample];
  readonly width: number;
  /** A sample less the smooth background. */
  residual(sample: Sample): number;
  /** The size of the rounding in a residual. */
  noise(sample: Sample): number;
  /** Follow the height of the residual and not its bend: for a bump that the background dwarfs. */
  readonly climbs: boolean;
}

/** What a trail leads to: a point where f jumps, kinks or is singular, or a smooth top of some width. */
export interface Feature {
  readonly top: Sample;
  /** 0 for a point. */
  readonly width: number;
  /** The height of the jump, for a point. */
  readonly step: number;
  /** The largest residual met. */
  readonly height: number;
  /** Whether that is much more than showed at the start. */
  readonly grew: boolean;
}

/**
 * Closes in on a feature, at two samples a halving: of the three triples that two new midpoints make, it keeps
 * the one whose middle departs most from its chord. That departure holds steady at a jump, halves at a kink,
 * grows at a singularity, and evens out on a smooth top.
 *
 * @param onlyIfGrowing Give up on a feature that is no larger than it looked.
 */
export function* narrow(trail: Trail, onlyIfGrowing: boolean): Probing<Feature | undefined> {
  const { residual, width } = trail;
  let [left, middle, right] = trail.bracket;
  let [rLeft, rMiddle, rRight] = trail.bracket.map(residual);
  const firstHeight = Math.max(Math.abs(rLeft), Math.abs(rMiddle), Math.abs(rRight));
  let height = firstHeight;
  let bend = Math.abs(departure(left.x, middle.x, right.x, rLeft, rMiddle, rRight));
  let firstBend = bend;
  const feature = (top: Sample, size: number): Feature => ({
    top,
    width: size,
    step: size === 0 ? 2 * bend : 0,
    height,
    grew: !(height <= TALLER * firstHeight),
  });

  for (let halvings = 1; ; halvings++) {
    const xLeft = 0.5 * left.x + 0.5 * middle.x;
    const xRight = 0.5 * middle.x + 0.5 * right.x;
    const leftOpen = left.x < xLeft && xLeft < middle.x;
    const rightOpen = middle.x < xRight && xRight < right.x;
    if (!leftOpen && !rightOpen) {
      if (height > TALLER * firstHeight && Math.abs(rMiddle) >= height) return feature(middle, 0);
      // A jump lies between two doubles, and the one that is shorter to write is the one that the user wrote.
      const other = Math.abs(rLeft - rMiddle) > Math.abs(rRight - rMiddle) ? left : right;
      return feature(String(other.x).length < String(middle.x).length ? other : middle, 0);
    }
    if (halvings > HALVINGS_TO_ZERO && left.x <= 0 && right.x >= 0) return feature(new Sample(0), 0);

    const ys = yield [xLeft, xRight];
    const samples = [
      left,
      Sample.known(xLeft, componentsAt(ys, 0, width)),
      middle,
      Sample.known(xRight, componentsAt(ys, width, width)),
      right,
    ];
    const rs = [rLeft, residual(samples[1]), rMiddle, residual(samples[3]), rRight];
    for (const i of [1, 3]) {
      height = Math.max(height, Math.abs(rs[i]));
      if (!Number.isFinite(rs[i])) return feature(samples[i], 0);
    }

    let best = 0;
    let bestScore = -1;
    let least = Infinity;
    let most = -Infinity;
    for (let i = 1; i <= 3; i++) {
      const before = samples[i].x - samples[i - 1].x;
      const after = samples[i + 1].x - samples[i].x;
      if (before === 0 || after === 0) continue;
      const own = departure(samples[i - 1].x, samples[i].x, samples[i + 1].x, rs[i - 1], rs[i], rs[i + 1]);
      const span = right.x - left.x;
      const curvature = own * (span / before) * (span / after);
      least = Math.min(least, curvature);
      most = Math.max(most, curvature);
      const score = Math.abs(trail.climbs ? rs[i] : own);
      if (score > bestScore) [best, bestScore, bend] = [i, score, Math.abs(own)];
    }
    if (best === 0) return feature(middle, 0);
    const even = least > 0 ? most < EVEN_CURVATURE * least : least > EVEN_CURVATURE * most;
    if (even && leftOpen && rightOpen) return feature(samples[best], right.x - left.x);
    if (bend <= trail.noise(samples[best])) return feature(samples[best], 0);

    if (halvings === 1) firstBend = Math.max(firstBend, bend);
    const fruitless = halvings >= PATIENCE || bend < FADED * firstBend;
    if (onlyIfGrowing && fruitless && height <= TALLER * firstHeight) return undefined;
    left = samples[best - 1];
    middle = samples[best];
    right = samples[best + 1];
    rLeft = rs[best - 1];
    rMiddle = rs[best];
    rRight = rs[best + 1];
  }
}

/** How far the middle of three points lies from the chord through the other two. */
export function departure(x0: number, x1: number, x2: number, y0: number, y1: number, y2: number): number {
  return y1 - (y0 + (y2 - y0) * ((x1 - x0) / (x2 - x0)));
}
