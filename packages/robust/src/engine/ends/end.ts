import type { Probing } from "@quadkit/adaptive";
import { Cell, ROOMY } from "../cells/cell.js";
import { closestApproach, LARGEST_DISTANCE } from "../cells/doubles.js";
import { type Edge, OpenEdge } from "../cells/edge.js";
import { cellBetween } from "../cells/layout.js";
import { NODES } from "../cells/nodes.js";
import { componentsAt, Sample } from "../cells/sample.js";
import { type Reading, read } from "../fit/reading.js";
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

  /** Names it among the ends of a run. */
  get key(): string {
    return `${this.x} ${this.direction}`;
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

/** Samples and reads a cell with closed edges that is no part of the mesh. */
export function* measure(cell: Cell, problem: Problem): Probing<Reading> {
  const { width } = problem;
  const edges = [cell.near, cell.far].filter((edge): edge is Sample => !edge.open && edge.request());
  const ys = (yield [...cell.xs, ...edges.map(({ x }) => x)]).slice(0, (NODES + edges.length) * width);
  for (const [i, edge] of edges.entries()) edge.ys = componentsAt(ys, (NODES + i) * width, width);
  const samplesOf = (k: number): number[] => cell.xs.map((_, i) => ys[i * width + k]);
  if (width === 1) cell.ys = samplesOf(0);
  return read(cell, problem, samplesOf);
}
