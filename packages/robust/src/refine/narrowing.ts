import type { Probing } from "@quadkit/adaptive";
import { Sample, samplesAt } from "../mesh/edge.js";

/** A feature that stays this many halvings within reach of 0 is at 0, where doubles would allow a thousand. */
const HALVINGS_TO_ZERO = 16;
/** The curvatures of a smooth top agree within this factor. */
const EVEN_CURVATURE = 2;
/** A chase that has found nothing taller after so many halvings, or whose trail has faded so far, ends. */
const PATIENCE = 10;
const FADED = 1 / 8;
const TALLER = 2;
/** A residual that has grown this much is a singularity, and a side this much lower is tame. */
const SINGULAR = 8;

/** Three or more samples around something that the model of a cell does not explain. */
export interface Trail {
  readonly bracket: readonly Sample[];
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
  const mark = (sample: Sample): Mark => ({ sample, x: sample.x, residual: trail.residual(sample) });
  let marks = trail.bracket.map(mark);
  const firstHeight = Math.max(...marks.map(({ residual }) => Math.abs(residual)));
  let height = firstHeight;
  let firstBend = 0;
  let centre = -1;
  const grew = (): boolean => !(height <= TALLER * firstHeight);
  const point = (top: Sample, step = 0): Feature => ({ top, width: 0, step, height, grew: grew() });

  for (let halvings = 1; ; halvings++) {
    // After the first pass only the middle triple is halved. Its neighbours stay, in case the feature is just outside.
    const inner = centre < 0 ? marks : marks.slice(centre - 1, centre + 2);
    const left = inner[0];
    const right = inner[inner.length - 1];
    const xs = midpoints(inner);
    if (xs.length === 0) {
      const singular = height > SINGULAR * firstHeight;
      const middle = inner.length >> 1;
      return point(...breakAmong(inner[middle - 1], inner[middle], inner[middle + 1], singular));
    }
    if (halvings > HALVINGS_TO_ZERO && left.x <= 0 && right.x >= 0) return point(new Sample(0));

    for (const fresh of samplesAt(xs, yield xs, left.sample.ys.length).map(mark)) {
      height = Math.max(height, Math.abs(fresh.residual));
      if (!Number.isFinite(fresh.residual)) return point(fresh.sample);
      let slot = marks.length;
      for (; marks[slot - 1].x > fresh.x; slot--) marks[slot] = marks[slot - 1];
      marks[slot] = fresh;
    }
    const { index, bend, even } = sharpest(marks, trail.climbs);
    const top = marks[index].sample;
    if (even) return { ...point(top), width: right.x - left.x };
    if (bend <= trail.noise(top)) return point(top);

    firstBend ||= bend;
    if (onlyIfGrowing && !grew() && (halvings >= PATIENCE || bend < FADED * firstBend)) return undefined;
    centre = Math.min(index, 2);
    marks = marks.slice(index - centre, index + 3);
  }
}

interface Mark {
  readonly sample: Sample;
  readonly x: number;
  readonly residual: number;
}

/** The doubles, where there are any, halfway between neighbouring marks. */
function midpoints(marks: readonly Mark[]): number[] {
  const xs: number[] = [];
  for (let i = 1; i < marks.length; i++) {
    const x = 0.5 * marks[i - 1].x + 0.5 * marks[i].x;
    if (marks[i - 1].x < x && x < marks[i].x) xs.push(x);
  }
  return xs;
}

/** The middle of the triple to keep, its departure, and whether all the triples curve alike. */
function sharpest(marks: readonly Mark[], climbs: boolean): { index: number; bend: number; even: boolean } {
  const span = marks[marks.length - 1].x - marks[0].x;
  let index = 1;
  let bend = 0;
  let bestScore = -1;
  let least = Infinity;
  let most = -Infinity;
  for (let i = 1; i + 1 < marks.length; i++) {
    const before = marks[i - 1];
    const { x, residual } = marks[i];
    const after = marks[i + 1];
    const own = departure(before.x, x, after.x, before.residual, residual, after.residual);
    const curvature = own * (span / (x - before.x)) * (span / (after.x - x));
    least = Math.min(least, curvature);
    most = Math.max(most, curvature);
    const score = Math.abs(climbs ? residual : own);
    if (score <= bestScore) continue;
    index = i;
    bestScore = score;
    bend = Math.abs(own);
  }
  const alike = least > 0 ? most < EVEN_CURVATURE * least : least > EVEN_CURVATURE * most;
  return { index, bend, even: alike && marks.length >= 5 };
}

/** Which of three neighbouring doubles is the break, and the height of the step there. */
function breakAmong(left: Mark, middle: Mark, right: Mark, singular: boolean): [Sample, number] {
  const stepTo = ({ residual }: Mark): number => Math.abs(residual - middle.residual);
  const other = stepTo(left) > stepTo(right) ? left : right;
  const [low, high] =
    Math.abs(other.residual) < Math.abs(middle.residual) ? [other, middle] : [middle, other];
  // A one-sided singularity starts at the last double that is still tame.
  const oneSided = Math.abs(low.residual) < Math.abs(high.residual) / SINGULAR;
  if (singular) return [(oneSided ? low : high).sample, stepTo(other)];
  // A jump lies between two doubles, and the one that is shorter to write is the one that was written.
  return [(String(other.x).length < String(middle.x).length ? other : middle).sample, stepTo(other)];
}

/** How far the middle of three points lies from the chord through the other two. */
function departure(x0: number, x1: number, x2: number, y0: number, y1: number, y2: number): number {
  return y1 - (y0 + (y2 - y0) * ((x1 - x0) / (x2 - x0)));
}
