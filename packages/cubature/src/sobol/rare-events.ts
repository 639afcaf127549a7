import type { Domain } from "../domains/domain.js";
import { Gaussian, shiftedMixture } from "../domains/gaussian.js";
import { normalQuantile } from "../domains/normal.js";
import type { Problem } from "../problem.js";
import { type Sampler, type Sampling, weigh } from "../sampler.js";
import { mix, Sobol } from "./sobol.js";

type Vector = readonly number[];

/** So many points set the range of f beyond which an event is rare. */
const ORDINARY = 2048;
/** The points of the wide look, and the widths that they take in turn. */
const WIDE_POINTS = 768;
const WIDTHS = [2, 3, 4];
/** How far out each axis is looked along. */
const ALONG_AXES = [-7, -4.5, 4.5, 7];
const MOST_EVENTS = 24;
/** So many events in a row that do not matter end the search. */
const PATIENCE = 3;

const MILDER = 30;
/** Each round comes a standard deviation or two nearer, and the wide look starts up to about twenty away. */
const MOST_ROUNDS = 12;

/** A point at which f is outside its range, and by how much. */
interface Sighting {
  readonly point: Vector;
  readonly excess: number;
}

const wayTo = (point: Vector): Vector[] =>
  Array.from({ length: 32 }, (_, step) => point.map((z) => z * 0.92 ** (31 - step)));
const dot = (p: Vector, q: Vector): number => p.reduce((sum, z, i) => sum + z * q[i], 0);

/**
 * Under the normal weight: looks far out for places where f leaves the range that ordinary points have shown, finds the
 * likeliest point of each such event, and weighs it by sampling around that point.
 */
export class RareEvents {
  private readonly gaussian: Gaussian;
  private readonly sobol: Sobol;
  /** The range of each component. */
  private least: number[] = [];
  private most: number[] = [];

  constructor(
    problem: Problem,
    private readonly sampler: Sampler,
  ) {
    this.gaussian = new Gaussian(problem.region);
    this.sobol = new Sobol(sampler.dimension, { seed: mix(problem.seed) - 1 });
  }

  /**
   * Domains that sample those events as well as the body, or none if their integrals are negligible.
   *
   * @param taken The number of points that have been taken without them.
   */
  *domains(taken: number, negligible: number): Sampling<Domain[]> {
    const { dimension, width } = this.sampler;
    const ys = yield* this.valuesAt(this.draw(Math.min(taken, ORDINARY)));
    const components = Array.from({ length: width }, (_, k) => ys.filter((_, at) => at % width === k));
    this.least = components.map((each) => each.reduce((p, q) => Math.min(p, q)));
    this.most = components.map((each) => each.reduce((p, q) => Math.max(p, q)));

    const origin = new Array<number>(dimension).fill(0);
    const wide = [
      ...origin.flatMap((_, axis) => ALONG_AXES.map((far) => origin.map((_, i) => (i === axis ? far : 0)))),
      ...this.draw(WIDE_POINTS).map((point, i) => point.map((z) => z * WIDTHS[i % WIDTHS.length])),
    ];
    const excesses = yield* this.excessesAt(wide);
    let waiting = wide
      .map((point, i) => ({ point, excess: excesses[i] }))
      .filter(({ excess }) => excess > negligible);
    const shifts: Vector[] = [];
    for (let vain = 0; waiting.length > 0 && vain < PATIENCE && shifts.length < MOST_EVENTS; ) {
      // The nearest and the largest take turns.
      const rank = ({ point, excess }: Sighting) =>
        vain % 2 === 0 ? excess / dot(point, point) : -dot(point, point);
      const start = waiting.reduce((best, other) => (rank(other) > rank(best) ? other : best));
      const { shift, mass, chance } = yield* this.follow(start);
      waiting = waiting.filter(
        (other) =>
          other !== start &&
          (other.excess > MILDER * start.excess || dot(other.point, shift) < 0.8 * dot(shift, shift)),
      );
      // An event that the points have hit shows in their spread. There may be one like it on each axis.
      const unseen = mass * Math.exp((-taken * chance) / 2);
      vain = unseen * Math.sqrt(dimension) > negligible ? 0 : vain + 1;
      if (vain === 0) shifts.push(shift);
    }
    return shifts.length > 0 ? shiftedMixture(this.gaussian, [origin, ...shifts]) : [];
  }

  /** From a point of an event to the place where most of its integral lies, that integral, and its probability. */
  private *follow({ point, excess }: Sighting): Sampling<{ shift: Vector; mass: number; chance: number }> {
    // Milder events, such as the ordinary growth of f, must not draw it away.
    const level = excess / MILDER;
    let edge = (yield* this.edgeToward(point, level)) ?? point;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const next = yield* this.nearerThan(edge, level, round === 0 ? 0.8 : 0.5);
      if (next === edge && round > 0) break;
      edge = next;
    }
    const way = wayTo(edge);
    const heights = (yield* this.excessesAt(way)).map((each, i) => Math.log(each) - dot(way[i], way[i]) / 2);
    const shift = way[heights.lastIndexOf(Math.max(...heights))];
    const { steps, excesses } = yield* this.scatterAround(shift);
    const chances = steps.map((step) => Math.exp(-dot(shift, step) - dot(shift, shift) / 2) / steps.length);
    const [typical] = yield* this.excessesAt([shift]);
    const chance = chances.reduce((sum, each, i) => (excesses[i] >= typical ? sum + each : sum), 0);
    return { shift, mass: dot(chances, excesses), chance };
  }

  /**
   * A point of the event that is nearer to the origin, or else the same one.
   *
   * @param blend How far to turn toward the normal of the event's edge.
   */
  private *nearerThan(edge: Vector, level: number, blend: number): Sampling<Vector> {
    const { steps, excesses } = yield* this.scatterAround(edge);
    // The samples inside the event lie, on average, along the normal of its edge.
    const inside = steps.filter((_, i) => excesses[i] > level);
    const normal = edge.map((_, i) => inside.reduce((sum, step) => sum + step[i], 0));
    const stretch = Math.sqrt(dot(edge, edge) / dot(normal, normal));
    if (!(stretch < Infinity)) return edge;
    const turned = edge.map((z, i) => 1.5 * (blend * stretch * normal[i] + (1 - blend) * z));
    // A thin band has no such normal, and a way steps over it, so the samples themselves compete.
    const rivals = [
      (yield* this.edgeToward(turned, level)) ?? edge,
      ...inside.map((step) => step.map((z, i) => z + edge[i])),
    ];
    return rivals.reduce((best, other) => (dot(other, other) < dot(best, best) ? other : best), edge);
  }

  private *scatterAround(centre: Vector): Sampling<{ steps: Vector[]; excesses: number[] }> {
    const steps = this.draw(64 + 8 * Math.min(centre.length, 64));
    return {
      steps,
      excesses: yield* this.excessesAt(steps.map((step) => step.map((z, i) => z + centre[i]))),
    };
  }

  /** The first point above a level on the way from the origin to a point. */
  private *edgeToward(point: Vector, level: number): Sampling<Vector | undefined> {
    const way = wayTo(point);
    return way[(yield* this.excessesAt(way)).findIndex((excess) => excess > level)];
  }

  /** How far f is outside its range. Where it has no value, so far out, that is taken for an overflow. */
  private *excessesAt(points: readonly Vector[]): Sampling<number[]> {
    const { sampler, least, most } = this;
    const beyond = (yield* this.valuesAt(points)).map((y, at) => {
      const k = at % sampler.width;
      return Number.isFinite(y) ? Math.max(least[k] - y, y - most[k], 0) : 0;
    });
    return points.map((_, i) => sampler.sizeAt(beyond, i));
  }

  private *valuesAt(points: readonly Vector[]): Sampling<Float64Array> {
    const { sampler } = this;
    const { batch, dimension, width } = sampler;
    const factors = sampler.factorsFor(points.length);
    batch.reserve(points.length);
    for (const [i, point] of points.entries()) {
      batch.xs.set(point, i * dimension);
      factors[i] = this.gaussian.placeDeviates(batch.xs, i * dimension);
    }
    const ys = yield* sampler.values(points.length);
    weigh(batch, factors);
    return ys.subarray(0, points.length * width);
  }

  private draw(count: number): Vector[] {
    const { dimension } = this.sampler;
    const shares = this.sobol.take(count);
    return Array.from({ length: count }, (_, i) =>
      Array.from(shares.subarray(i * dimension, (i + 1) * dimension), normalQuantile),
    );
  }
}
