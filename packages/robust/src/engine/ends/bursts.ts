import type { Probing } from "@quadkit/adaptive";
import type { End } from "./end.js";

/** A few periods of an oscillation, sampled evenly under a Gaussian window. Unlike a station's, its measures are exact. */
export interface Burst {
  readonly distance: number;
  /** The root mean square of f about its mean. */
  readonly amplitude: number;
  /** The length of a radian. */
  readonly radian: number;
  /** The mean of each component, which is the part of f that oscillates slowly or not at all. */
  readonly means: readonly number[];
  /** The size of any tone that is several times slower than the rest, but not still. */
  readonly undertone: number;
  /** The angle of the first component at the middle, if that is a single tone. */
  readonly phase: number;
  /** The share of the amplitude by which these measures may be off. */
  readonly blur: number;
  /** The share of itself by which each may be off, since a wave that falls like a low power changes under the window. */
  readonly bias: number;
}

/** The window has this standard deviation in samples, and is cut off where it has fallen to about `LEAK`. */
const WIDTH = 6;
const REACH = 34;
export const LEAK = 1e-6;
/** The samples lie this many radians apart: the window then hides the tone itself, and none of its first harmonics. */
const SPACING = 1.35;
/** A burst is a look at one place only if the distance is this many radians. */
export const FEWEST_RADIANS = 150;

const window = (step: number): number =>
  Math.exp(-0.5 * (step / WIDTH) ** 2) / (WIDTH * Math.sqrt(2 * Math.PI));

/** @param guess The length of a radian, roughly. There is no burst if the wave is too slow, or f is 0 or has no value. */
export function* burstAt(
  end: End,
  distance: number,
  guess: number,
  width: number,
): Probing<Burst | undefined> {
  let burst: Burst | undefined;
  for (let tries = 0, radian = guess; tries < 6; tries++) {
    const spacing = SPACING * Math.min(radian, distance / FEWEST_RADIANS);
    const ys = yield Array.from({ length: 2 * REACH + 1 }, (_, i) =>
      end.xAt(distance + (i - REACH) * spacing),
    );
    burst = readBurst(ys, width, distance, spacing, Math.abs(end.xAt(distance)));
    if (!(distance / burst.radian >= FEWEST_RADIANS && burst.amplitude > 0)) return undefined;
    if (Math.abs(Math.log2(burst.radian / radian)) < 1 / 4) break;
    radian = burst.radian;
  }
  return burst;
}

function readBurst(ys: Float64Array, width: number, distance: number, spacing: number, place: number): Burst {
  const average = (term: (i: number, z: number) => number): number => {
    let sum = 0;
    for (let i = 1; i < 2 * REACH; i++) sum += window(i - REACH) * term(i, (i - REACH) / WIDTH);
    return sum;
  };
  const unit = ys.subarray(0, (2 * REACH + 1) * width).reduce((most, y) => Math.max(most, Math.abs(y)), 0);
  const means: number[] = [];
  let [power, change, undertone] = [0, 0, 0];
  for (let k = 0; k < width; k++) {
    const mean = average((i) => ys[i * width + k]) / average(() => 1);
    const y = (i: number): number => (ys[i * width + k] - mean) / unit;
    means.push(mean);
    power += average((i) => y(i) ** 2);
    change += average((i) => (y(i + 1) - y(i)) ** 2 + (y(i) - y(i - 1)) ** 2) / 2;
    // The first two derivatives of the window pass a slow tone at any phase.
    undertone = Math.hypot(
      undertone,
      average((i, z) => z * y(i)),
      average((i, z) => (z * z - 1) * y(i)),
    );
  }
  // From one sample to the next, a tone changes by 2 sin(θ/2) times its size.
  const radian = spacing / (2 * Math.asin(Math.min(1, Math.sqrt(change / power) / 2)));
  const [cosine, sine] = [Math.cos, Math.sin].map((wave) =>
    average((i) => (ys[i * width] - means[0]) * wave(((REACH - i) * spacing) / radian)),
  );
  const amplitude = unit * Math.sqrt(power);
  const blur = LEAK + Number.EPSILON * (place / radian + unit / amplitude);
  return {
    distance,
    amplitude,
    radian,
    means,
    phase: Math.atan2(sine, cosine),
    undertone: unit * undertone,
    blur,
    bias: ((3 * WIDTH * spacing) / distance) ** 2,
  };
}

/** Even samples can take a fast tone for a slow one, but not at every spacing. This is the burst with the least. */
export function* retaken(end: End, burst: Burst, width: number): Probing<Burst> {
  let best = burst;
  for (const share of [0.87, 0.93, 1.09]) {
    const other = yield* burstAt(end, burst.distance, share * burst.radian, width);
    if (other && other.undertone < best.undertone) best = other;
  }
  return best;
}

/** So many samples come within about a hundredth of the crest of two tones that beat. */
const CREST_SAMPLES = 256;
/** They are spread over this share of the distance. */
const CREST_SPAN = 1 / 128;

/** The most that f comes to near a distance, which unlike the amplitude of a burst does not depend on the beat. */
export function* crestAt(end: End, distance: number, width: number): Probing<number> {
  // The spaces grow, so that they keep in time with no period.
  const ys = yield Array.from({ length: CREST_SAMPLES }, (_, i) =>
    end.xAt(distance * (1 + CREST_SPAN * (Math.sqrt(i / CREST_SAMPLES) - 1 / 2))),
  );
  return ys.subarray(0, CREST_SAMPLES * width).reduce((most, y) => Math.max(most, Math.abs(y)), 0);
}
