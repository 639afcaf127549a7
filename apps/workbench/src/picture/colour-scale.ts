import * as Plot from "@observablehq/plot";
import { roundPlacesIn } from "./axis.js";
import { clamp, extent, type Span } from "./span.js";

/** The shades on each side of zero. Equal neighbours are drawn as one shape, so more make a larger file. */
export const SHADES = 32;

/** The scale is linear unless the largest value is this many times what `BULK` of the values stay below. */
const STEEP = 4;
const BULK = 0.98;

/** A logarithmic scale spans at most this ratio. More would make a narrow peak look broad. */
const DEPTH = 1e4;

/** Blue below zero and red above. Zero is pale yellow, unlike the page, and the ends are light enough for lines. */
const SCHEME = Plot.scale({ color: { type: "linear", scheme: "rdylbu", domain: [-1.15, 1.15] } });

/** Places values between −1 and 1, with zero at zero. */
export interface ColourScale {
  readonly isLinear: boolean;
  /** The part of that range that the values reach. */
  readonly reach: Span;
  /** Values to label. */
  readonly ticks: readonly number[];
  position(value: number): number;
}

export const colourOf = (shade: number): string => SCHEME.apply(-shade / SHADES);

/** A singularity would leave a linear scale one colour everywhere else, so it gets a logarithm of either sign. */
export function chooseColourScale(values: readonly number[]): ColourScale {
  const finite = values.filter(Number.isFinite);
  const sizes = Float64Array.from(finite.filter(Boolean), Math.abs).sort();
  const quantile = (share: number): number => sizes[Math.floor(share * (sizes.length - 1))] ?? 1;
  const top = quantile(1);
  const isLinear = top <= STEEP * quantile(BULK);
  const knee = Math.max(quantile(0.5), top / DEPTH);
  const stretch = (value: number): number => (isLinear ? value : Math.asinh(value / knee));
  const position = (value: number): number => clamp(stretch(value) / stretch(top), [-1, 1]);

  const [low, high] = sizes.length > 0 ? extent([0, ...extent(finite)]) : [0, top];
  const ticks = isLinear
    ? roundPlacesIn([low, high], 6)
    : [0, ...decades(knee, top).flatMap((size) => [-size, size])];
  return {
    isLinear,
    reach: [position(low), position(high)],
    ticks: ticks.filter((tick) => low <= tick && tick <= high),
    position,
  };
}

/** 1 and 3 times each power of ten, or over a long range just the powers. */
function decades(from: number, to: number): number[] {
  const first = Math.floor(Math.log10(from));
  const factors = to / from > 100 ? [1] : [1, 3];
  return Array.from({ length: Math.log10(DEPTH) + 2 }, (_, i) => first + i)
    .flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)))
    .filter((size) => size >= from / 2);
}
