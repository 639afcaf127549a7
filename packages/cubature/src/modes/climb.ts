import type { Sampling } from "../sampler.js";
import { whitening } from "./cholesky.js";
import type { Landscape } from "./landscape.js";
import { logMass, type Mode, type Spot, squaredDistance } from "./mode.js";

const MOST_STEPS = 60;
const MOST_TURNS = 4;
/** Correlations take the square of the dimension in samples, and in work for every later point. */
const MOST_CORRELATED = 64;
/** A climb has arrived when a step gains less than this in the logarithm. */
const LEAST_GAIN = 0.05;

/** A climb that goes on rising while the logarithm of the mass around it falls by this much has met an integrable pole. */
const POLE = 10;

type Vector = readonly number[];

const along = (from: Vector, direction: Vector, times: number): number[] =>
  from.map((v, i) => v + times * direction[i]);

/**
 * Climbs to a peak by Newton's method, and measures its shape. The differences are taken a whole standard deviation
 * apart, so that a kink, a cliff or a flat top has a width too. There is no mode if f rises for ever.
 *
 * @param known Peaks of which one is returned as soon as the climb reaches it.
 */
export function* climb(
  landscape: Landscape,
  start: Spot,
  known: readonly Mode[],
): Sampling<Mode | undefined> {
  const { length } = start.centre;
  const axes = start.centre.map((v, i) =>
    Array.from({ length }, (_, j) => (i === j ? Math.abs(v) / 8 || 1 : 0)),
  );
  const ascent = new Ascent(landscape, start, axes);
  let [turns, sinceTurn] = [0, 0];
  let heaviest: Mode | undefined;
  for (let step = 0; step < MOST_STEPS; step++) {
    const { calibrated, gain } = yield* ascent.step();
    const here = { ...ascent.top, axes: ascent.axes, diagonal: length > MOST_CORRELATED };
    const reached = known.find(
      (peak) => here.height < peak.height + 1 && squaredDistance(peak, here.centre) < 1,
    );
    if (reached) return reached;
    if (!calibrated) continue;
    if (heaviest === undefined || logMass(here) > logMass(heaviest)) heaviest = here;
    else if (gain > 0 && logMass(here) < logMass(heaviest) - POLE) return heaviest;
    const arrived = gain < LEAST_GAIN;
    // Steps along the axes only zigzag up a slanting ridge.
    const mayTurn = length <= MOST_CORRELATED && turns < MOST_TURNS && (arrived || ++sinceTurn > 2);
    const turned = mayTurn && (yield* ascent.turn());
    if (mayTurn) [turns, sinceTurn] = [turns + 1, 0];
    if (arrived && !turned) return { ...here, axes: ascent.axes };
  }
  return undefined;
}

class Ascent {
  private idleSteps = 0;

  constructor(
    private readonly landscape: Landscape,
    public top: Spot,
    public axes: Vector[],
  ) {}

  /** Moves uphill, and scales each axis toward a fall of ½. It is calibrated if none needed much scaling. */
  *step(): Sampling<{ calibrated: boolean; gain: number }> {
    const { top, axes } = this;
    const places = axes.flatMap((axis) => [along(top.centre, axis, 1), along(top.centre, axis, -1)]);
    const falls = yield* this.fallsAt(places);
    let newton: Vector = top.centre.map(() => 0);
    let calibrated = true;
    this.axes = axes.map((axis, i) => {
      const [ahead, behind] = [falls[2 * i], falls[2 * i + 1]];
      // Beside a cliff, the other side sets the scale.
      const bend = ahead + behind < Infinity ? ahead + behind : 2 * Math.abs(Math.min(ahead, behind));
      if (ahead + behind < Infinity)
        newton = along(newton, axis, (behind - ahead) / (2 * Math.max(bend, 0.1)));
      calibrated &&= bend > 1 / 4 && bend < 4;
      const scale = Math.min(Math.max(1 / Math.sqrt(Math.max(bend, 0)), 1 / 64), 8);
      return axis.map((v) => v * (bend === Infinity ? 1 / 3 : scale));
    });
    const best = falls.indexOf(Math.min(...falls));
    const tries = yield* this.landscape.visit(
      [1, 1 / 2, 1 / 8].map((times) => along(top.centre, newton, times)),
    );
    for (const spot of [{ centre: places[best], height: top.height - falls[best] }, ...tries])
      if (spot.height > this.top.height) this.top = spot;
    return { calibrated: calibrated || this.hasSettled(top), gain: this.top.height - top.height };
  }

  /** On a plateau with a cliff all round, no scale gives a fall of ½, and the scales only swing about its width. */
  private hasSettled(before: Spot): boolean {
    this.idleSteps = this.top.height - before.height < LEAST_GAIN ? this.idleSteps + 1 : 0;
    return this.idleSteps > MOST_STEPS / 5;
  }

  /** Turns the axes so that they are independent, and says whether they were far from that. */
  *turn(): Sampling<boolean> {
    const { top, axes } = this;
    const halves = axes.map((axis) => axis.map((v) => v / 2));
    const own = yield* this.bendsAlong(axes);
    const correlations: number[][] = [];
    for (const [i, half] of halves.entries()) {
      const bends = yield* this.bendsAlong(
        halves.slice(0, i).flatMap((other) => [along(half, other, 1), along(half, other, -1)]),
      );
      correlations.push(
        halves.slice(0, i).map((_, j) => (bends[2 * j] - bends[2 * j + 1]) / Math.sqrt(own[i] * own[j])),
      );
    }
    if (!own.every((bend) => bend > 0 && bend < Infinity) || !correlations.flat().every(Number.isFinite))
      return false;
    const mixes = whitening(correlations);
    const zero: Vector = top.centre.map(() => 0);
    this.axes = mixes.map((mix) =>
      mix.reduce((sum, times, j) => along(sum, axes[j], times / Math.sqrt(own[j])), zero),
    );
    return correlations.flat().some((correlation) => Math.abs(correlation) > 0.3);
  }

  private *bendsAlong(directions: readonly Vector[]): Sampling<number[]> {
    const { centre } = this.top;
    const falls = yield* this.fallsAt(
      directions.flatMap((each) => [along(centre, each, 1), along(centre, each, -1)]),
    );
    return directions.map((_, i) => falls[2 * i] + falls[2 * i + 1]);
  }

  private *fallsAt(places: readonly Vector[]): Sampling<number[]> {
    const { height } = this.top;
    return (yield* this.landscape.heightsAt(places)).map((other) =>
      other > -Infinity ? height - other : Infinity,
    );
  }
}
