import type { Probing } from "@quadkit/adaptive";
import { insertInOrder } from "../cells/sample.js";
import type { Bracket, Point } from "./bracket.js";

/**
 * The curvatures of a smooth top agree within this factor.
 * Lower: a smooth top is chased down to rounding. Higher: the chase stops before an edge is located.
 */
const EVEN_CURVATURE = 2;
/**
 * A chase that has found nothing taller after so many halvings ends.
 * Lower: a weak pole is missed. Higher: a faint kink is located for nothing.
 */
const PATIENCE = 10;
/**
 * A feature has grown once it is this many times as tall as it first looked.
 * Lower: every faint kink is cut at, without end. Higher: no harm seen.
 */
const TALLER = 2;

/** What a bracket leads to: a point where f jumps, kinks or is singular, or a smooth top of some width. */
export interface Located {
  readonly top: Point;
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
 * @param width The number of components in a sample.
 * @param onlyIfGrowing Give up on a feature that is no larger than it looked.
 */
export function* narrow(
  bracket: Bracket,
  width: number,
  onlyIfGrowing: boolean,
): Probing<Located | undefined> {
  const narrowing = new Narrowing(bracket);
  for (let halvings = 1; ; halvings++) {
    const xs = narrowing.midpoints();
    if (xs.length === 0) return narrowing.atLastDouble();
    if (halvings > PATIENCE && narrowing.spansZero) return narrowing.feature({ x: 0, y: 0 });
    const { span } = narrowing;
    const hole = narrowing.take(xs, yield xs, width);
    if (hole !== undefined) return narrowing.feature(hole);

    const even = narrowing.keepSharpest();
    const { top, bend } = narrowing;
    if (even) return narrowing.feature(top, span);
    if (bend <= bracket.rounding(top)) return narrowing.feature(top);
    if (onlyIfGrowing && !narrowing.grew && halvings >= PATIENCE) return undefined;
  }
}

interface Mark extends Point {
  readonly residual: number;
}

/** The samples that still matter in a bracket, from left to right. */
class Narrowing {
  /** The departure of the middle of the kept triple from its chord. */
  bend = 0;
  private readonly marks: Mark[] = [];
  /**
   * The marks from `first` to `last` are halved next: at the start all, and then the kept triple.
   * Its two neighbours stay as well, in case the feature is just outside.
   */
  private first = 0;
  private last: number;
  private height = 0;
  private readonly firstHeight: number;

  constructor(private readonly bracket: Bracket) {
    for (let i = 0; i < bracket.points.length; i++) this.insert(bracket.points[i]);
    this.last = this.marks.length - 1;
    this.firstHeight = this.height;
  }

  get top(): Point {
    return this.marks[(this.first + this.last) >> 1];
  }

  get span(): number {
    return this.marks[this.last].x - this.marks[this.first].x;
  }

  get spansZero(): boolean {
    return this.marks[this.first].x <= 0 && this.marks[this.last].x >= 0;
  }

  get grew(): boolean {
    return !(this.height <= TALLER * this.firstHeight);
  }

  feature(top: Point, width = 0, step = 0): Located {
    return { top, width, step, height: this.height, grew: this.grew };
  }

  /** The doubles, where there are any, halfway between neighbouring marks. */
  midpoints(): number[] {
    const { marks } = this;
    const xs: number[] = [];
    for (let i = this.first; i < this.last; i++) {
      const x = 0.5 * marks[i].x + 0.5 * marks[i + 1].x;
      if (marks[i].x < x && x < marks[i + 1].x) xs.push(x);
    }
    return xs;
  }

  /** Adds the points of a batch, up to the first that is not finite, which it returns. */
  take(xs: readonly number[], ys: Float64Array, width: number): Point | undefined {
    for (let i = 0; i < xs.length; i++) {
      const point = { x: xs[i], y: ys[i * width + this.bracket.component] };
      this.insert(point);
      if (!Number.isFinite(this.height)) return point;
    }
    return undefined;
  }

  /** Keeps the triple that bends most, and says whether all the triples curve alike. */
  keepSharpest(): boolean {
    const { marks } = this;
    const span = marks[marks.length - 1].x - marks[0].x;
    let best = 1;
    let bestScore = -1;
    let least = Infinity;
    let most = -Infinity;
    for (let i = 1; i + 1 < marks.length; i++) {
      const { x, residual } = marks[i];
      const before = (x - marks[i - 1].x) / span;
      const after = (marks[i + 1].x - x) / span;
      const departure =
        residual - (marks[i - 1].residual * after + marks[i + 1].residual * before) / (before + after);
      const curvature = departure / (before * after);
      least = Math.min(least, curvature);
      most = Math.max(most, curvature);
      const score = Math.abs(this.bracket.climbs ? residual : departure);
      if (score <= bestScore) continue;
      best = i;
      bestScore = score;
      this.bend = Math.abs(departure);
    }
    const even =
      marks.length >= 5 && (least > 0 ? most < EVEN_CURVATURE * least : least > EVEN_CURVATURE * most);

    const from = Math.max(best - 2, 0);
    const count = Math.min(best + 3, marks.length) - from;
    for (let i = 0; i < count; i++) marks[i] = marks[from + i];
    while (marks.length > count) marks.pop();
    this.first = best - from - 1;
    this.last = this.first + 2;
    return even;
  }

  /** The feature, when the kept triple is three neighbouring doubles. */
  atLastDouble(): Located {
    const index = (this.first + this.last) >> 1;
    const [left, middle, right] = this.marks.slice(index - 1, index + 2);
    const stepTo = ({ residual }: Mark): number => Math.abs(residual - middle.residual);
    const other = stepTo(left) > stepTo(right) ? left : right;
    if (!this.grew) {
      // A jump lies between two doubles, and the one that is shorter to write is the one that was written.
      const written = String(other.x).length < String(middle.x).length ? other : middle;
      return this.feature(written, 0, stepTo(other));
    }
    const [low, high] =
      Math.abs(other.residual) < Math.abs(middle.residual) ? [other, middle] : [middle, other];
    // A one-sided singularity starts at the last double that is still tame.
    const oneSided = TALLER * TALLER * Math.abs(low.residual) < Math.abs(high.residual);
    return this.feature(oneSided ? low : high, 0, stepTo(other));
  }

  private insert(point: Point): void {
    const mark = { x: point.x, y: point.y, residual: this.bracket.residual(point) };
    insertInOrder(this.marks, mark);
    this.height = Math.max(this.height, Math.abs(mark.residual));
  }
}
