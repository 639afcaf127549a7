import { Cell, ROOMY } from "../cells/cell.js";
import { closestApproach, LARGEST_DISTANCE } from "../cells/doubles.js";
import { type Edge, OpenEdge } from "../cells/edge.js";
import { OVERFLOW_DISTANCE } from "../cells/ladder.js";
import { cellBetween } from "../cells/layout.js";
import { Sample } from "../cells/sample.js";
import type { Problem } from "../problem.js";

/** One side of an open edge, or an infinite tail, as a line of distances. Inward is toward the edge, or infinity. */
export class End {
  /**
   * @param x The edge, which may be infinite.
   * @param origin Where distances count from: the edge itself if it is finite.
   * @param direction The side of `origin` on which the distances lie.
   * @param outermost The distance beyond which the range belongs to another end.
   */
  private constructor(
    readonly x: number,
    readonly origin: number,
    readonly direction: number,
    readonly outermost: number,
  ) {}

  /** The end at x, on the side of it where `inside` lies. */
  static at(x: number, inside: number, { stops }: Problem): End {
    const toward = Math.sign(inside - x);
    const beyond = stops.filter((stop) => toward * stop > toward * x);
    const other = toward > 0 ? beyond[0] : beyond[beyond.length - 1];
    if (Number.isFinite(x))
      return new End(
        x,
        x,
        toward,
        Number.isFinite(other) ? Math.abs(other - x) / 2 : Math.max(1, Math.abs(x)),
      );
    // A tail's law is simplest in the distance from 0, unless the range starts on the far side of that.
    const clear = Number.isFinite(other) && toward * other < 0 ? Math.abs(other) : 0;
    return new End(x, 0, -toward, clear > 0 ? 2 * clear : Math.min(1, Math.abs(inside)) / 1024);
  }

  get infinite(): boolean {
    return !Number.isFinite(this.x);
  }

  is({ x, direction }: End): boolean {
    return x === this.x && direction === this.direction;
  }

  /** The part of this end that lies beyond a distance. */
  beyond(distance: number): End {
    return new End(this.x, this.origin, this.direction, distance);
  }

  /** The same tail, with distances counted from elsewhere. */
  from(origin: number): End {
    return new End(this.x, origin, this.direction, 0);
  }

  xAt(distance: number): number {
    return this.origin + this.direction * distance;
  }

  distanceOf(x: number): number {
    return this.direction * (x - this.origin);
  }

  /** The distance that lies so many octaves further in. */
  inward(distance: number, octaves: number): number {
    return distance * 2 ** (this.infinite ? octaves : -octaves);
  }

  /** How many octaves further in one distance lies than another. It is NaN for a place on the other side. */
  octavesFrom(outer: number, inner: number): number {
    return (this.infinite ? 1 : -1) * (Math.log2(inner) - Math.log2(outer));
  }

  /** The share of a distance that is in doubt, since a limit may be a double away from the true singular point. */
  blurAt(distance: number): number {
    return this.infinite ? 0 : (Number.EPSILON * Math.abs(this.x)) / distance;
  }

  /** Whether a sample has lost its value so far in that its formula must have overflowed. */
  hasOverflowed(x: number, y: number): boolean {
    return (
      (y === 0 || !Number.isFinite(y)) && 2 ** this.octavesFrom(1, this.distanceOf(x)) > OVERFLOW_DISTANCE
    );
  }

  covers(distance: number): boolean {
    return this.infinite ? distance >= this.outermost : distance <= this.outermost;
  }

  /** The last distance at which doubles have room for a shell. */
  get innermost(): number {
    return this.infinite ? LARGEST_DISTANCE : ROOMY * closestApproach(this.x);
  }

  isPast(distance: number): boolean {
    return this.infinite ? distance > this.innermost : distance < this.innermost;
  }

  edgesOf({ near, far }: Cell): { outer: Edge; inner: Edge } {
    const nearIsOuter = this.distanceOf(near.x) < this.distanceOf(far.x) === this.infinite;
    return nearIsOuter ? { outer: near, inner: far } : { outer: far, inner: near };
  }

  /** The cell between two samples. */
  shell(first: Sample, second: Sample): Cell {
    return first.x < second.x
      ? cellBetween(first, second, this.origin)
      : cellBetween(second, first, this.origin);
  }

  /** The cell from an edge all the way in. */
  cellFrom(outer: Edge): Cell {
    return Cell.between(new OpenEdge(this.x), outer, this.origin);
  }

  sampleAt(distance: number): Sample {
    return new Sample(this.xAt(distance));
  }
}
