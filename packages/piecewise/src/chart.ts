import { CENTRE, NODES, POSITIONS, perNode } from "./nodes.js";

/** A stretch whose far end is more than this many times as distant as its near end is logarithmic. */
const WIDEST_LINEAR_RATIO = 2.01;

/**
 * A change of variable for one stretch of the line. A position u from 0 to 1 gives a distance d from
 * `from` to `to`, and x = origin + direction · d.
 *
 * - `linear`: d is proportional to u.
 * - `logarithmic`: ln d is, which spreads the nodes evenly over many decades.
 * - `reciprocal`: 1/d is, and u = 0 lies at infinity.
 *
 * @example
 * Chart.between(2, 6).xAt(0.25); // 3
 * const decades = Chart.between(1, 100, 0);
 * decades.kind; // "logarithmic"
 * decades.xAt(0.5); // 10.0000000…
 */
export class Chart {
  readonly kind: "linear" | "logarithmic" | "reciprocal";
  /** The constant part of dx/du. */
  readonly scale: number;

  /** @param start x at u = 0, and `end` at u = 1: exact, where the distances are rounded. */
  constructor(
    readonly origin: number,
    readonly direction: number,
    readonly from: number,
    readonly to: number,
    readonly start = origin + direction * from,
    readonly end = origin + direction * to,
  ) {
    if (from === Infinity) {
      this.kind = "reciprocal";
      this.scale = to;
    } else if (Chart.spansOctaves(from, to)) {
      this.kind = "logarithmic";
      this.scale = Math.log(to / from);
    } else {
      this.kind = "linear";
      this.scale = to - from;
    }
  }

  /** The stretch from `start` to `end`, with distances measured from `origin`. */
  static between(start: number, end: number, origin = start): Chart {
    const direction = Math.sign(end - origin);
    return new Chart(origin, direction, Math.abs(start - origin), Math.abs(end - origin), start, end);
  }

  /** Whether the stretch between two distances from an origin is logarithmic. */
  static spansOctaves(from: number, to: number): boolean {
    return from > 0 && to > WIDEST_LINEAR_RATIO * from;
  }

  distanceAt(u: number): number {
    if (this.kind === "linear") return this.from + this.scale * u;
    return this.kind === "logarithmic" ? this.from * Math.exp(this.scale * u) : this.to / u;
  }

  /** The distances of all the nodes. */
  distances(): number[] {
    const { from, scale } = this;
    const distances = perNode();
    if (this.kind === "logarithmic") {
      // By symmetry, one exponential serves two nodes.
      for (let i = 0; i <= CENTRE; i++) {
        const ratio = Math.exp(scale * POSITIONS[i]);
        distances[NODES - 1 - i] = this.to / ratio;
        distances[i] = from * ratio;
      }
    } else if (this.kind === "linear")
      for (let i = 0; i < NODES; i++) distances[i] = from + scale * POSITIONS[i];
    else for (let i = 0; i < NODES; i++) distances[i] = scale / POSITIONS[i];
    return distances;
  }

  positionAt(distance: number): number {
    if (this.kind === "linear") return (distance - this.from) / this.scale;
    return this.kind === "logarithmic" ? Math.log(distance / this.from) / this.scale : this.to / distance;
  }

  xAt(u: number): number {
    return this.origin + this.direction * this.distanceAt(u);
  }

  distanceOf(x: number): number {
    return this.direction * (x - this.origin);
  }

  /** The part of this stretch between two distances. */
  part(from: number, to: number): Chart {
    const exactly = (distance: number): number | undefined =>
      distance === this.from ? this.start : distance === this.to ? this.end : undefined;
    return new Chart(this.origin, this.direction, from, to, exactly(from), exactly(to));
  }

  /** @internal False once doubles have no position left between its ends. */
  get divisible(): boolean {
    const middle = this.distanceAt(0.5);
    return middle !== this.from && middle !== this.to && Number.isFinite(middle);
  }

  /** The two parts on either side of the middle position. */
  halves(): [Chart, Chart] {
    const { from, to } = this;
    const middle = this.distanceAt(0.5);
    return [this.part(from, middle), from < to ? this.part(middle, to) : this.part(to, middle)];
  }

  /**
   * Whether origin + direction · distance, left unsummed, is the best account of an end. Close to the
   * origin it is finer than any double; far from it the distance is rounded and x is exact.
   * @internal
   */
  isClose(distance: number): boolean {
    return distance < 0.5 * Math.abs(this.origin);
  }

  /** @internal `start` − x, without the rounding of `start`. */
  startMinus(x: number): number {
    return this.isClose(this.from) ? this.origin - x + this.direction * this.from : this.start - x;
  }

  /** @internal */
  endMinus(x: number): number {
    return this.isClose(this.to) ? this.origin - x + this.direction * this.to : this.end - x;
  }
}
