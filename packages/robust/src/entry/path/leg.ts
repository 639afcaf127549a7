import type { Complex } from "../quad-complex.js";

type Axis = keyof Complex;

const across = (axis: Axis): Axis => (axis === "re" ? "im" : "re");

/** An axis can serve as the variable if the segment moves along it by this share of its move along the other. */
const STEEPEST = 1 / 64;
/** It must also move by this share of its place, so as to pass enough doubles. */
const SHORTEST = 1e-6;

/**
 * A straight part of a path. Its variable is Re z or Im z itself, and not a parameter from 0 to 1, so that the method knows
 * how close to a vertex doubles can come, at either end.
 */
export class Leg {
  readonly from: number;
  readonly to: number;
  /** The change of the other coordinate with the variable. */
  private readonly slope: number;

  /** @param positions Where it starts and ends on the path, on which vertex k is at k. */
  constructor(
    private readonly start: Complex,
    private readonly end: Complex,
    private readonly axis: Axis,
    readonly positions: readonly [number, number],
  ) {
    this.from = start[axis];
    this.to = end[axis];
    this.slope = (end[across(axis)] - start[across(axis)]) / (this.to - this.from);
  }

  /** The index of the vertex from which its segment starts. */
  get segment(): number {
    return Math.floor(this.positions[0]);
  }

  /** |dz/dx|. */
  get stretch(): number {
    return Math.hypot(1, this.slope);
  }

  /** Measured from the nearer end, so that the distance to a vertex keeps its digits. */
  pointAt(x: number): Complex {
    const { axis, slope } = this;
    const vertex = Math.abs(x - this.from) <= Math.abs(x - this.to) ? this.start : this.end;
    const base = vertex[across(axis)];
    // The sign of a zero may choose the side of a branch cut.
    const other = slope === 0 ? base : base + slope * (x - vertex[axis]);
    return axis === "re" ? { re: x, im: other } : { re: other, im: x };
  }

  positionOf(x: number): number {
    const [first, last] = this.positions;
    return first + (last - first) * ((x - this.from) / (this.to - this.from));
  }

  /** An integral over the variable as one over z. */
  timesDirection([re, im]: readonly number[]): Complex {
    // An infinite part times a slope of 0 must not spoil the other part.
    const [u, v] = this.slope === 0 ? [0, 0] : [this.slope * re, this.slope * im];
    return this.axis === "re" ? { re: re - v, im: im + u } : { re: u - im, im: v + re };
  }
}

/** The legs of segment `index`: none if it has no length, and two if its ends call for different variables. */
export function legsOf(start: Complex, end: Complex, index: number): Leg[] {
  const move = { re: Math.abs(end.re - start.re), im: Math.abs(end.im - start.im) };
  const major = move.re >= move.im ? "re" : "im";
  if (move[major] === 0) return [];
  const [first, last] = [start, end].map((vertex) => coarserAxis(vertex, move, major));
  if (first === undefined || last === undefined || first === last)
    return [new Leg(start, end, first ?? last ?? major, [index, index + 1])];
  const middle = { re: start.re / 2 + end.re / 2, im: start.im / 2 + end.im / 2 };
  return [
    new Leg(start, middle, first, [index, index + 0.5]),
    new Leg(middle, end, last, [index + 0.5, index + 1]),
  ];
}

/** The axis on which doubles run out first toward a vertex. At 0 they run out on neither. */
function coarserAxis(vertex: Complex, move: Complex, major: Axis): Axis | undefined {
  if (vertex.re === 0 && vertex.im === 0) return undefined;
  const minor = across(major);
  const coarseness = (axis: Axis): number => Math.abs(vertex[axis]) / move[axis];
  const serves = move[minor] >= STEEPEST * move[major] && SHORTEST * coarseness(minor) < 1;
  return serves && coarseness(minor) > coarseness(major) ? minor : major;
}
