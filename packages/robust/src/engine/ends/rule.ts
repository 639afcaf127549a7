// Continuing a pattern past the samples is the only way in which `quad` can be wrong about something that it has seen.
// One rule governs every continuation: it has to explain each sample beyond its start, to within the noise there.

/**
 * A sample may be off by this many times the noise, since the law of the noise is only roughly known.
 * Lower: a formula that cancels is taken for one that is cut off, and flagged. Higher: a cut-off is taken for noise.
 */
export const MARGIN = 8;
/**
 * A formula may lose its value only where its noise is this loud. A term of it can drown long before the whole does.
 * Lower: a stretch of NaN is passed over. Higher: the logarithm of a difference is flagged.
 */
const FAILING = 1e-6;

/** The rule. The misfit of a sample, which is not finite if it has no value, and the noise are relative to f. */
export function explains(misfit: number, noise: number): boolean {
  const level = MARGIN * noise;
  // Once f has drowned, nothing tests the law of the noise, so it gets a margin in its power too.
  return Number.isFinite(misfit) ? Math.abs(misfit) <= Math.max(level, level ** 1.25) : level >= FAILING;
}

/** The noise relative to f, as measured so many octaves in. */
export interface Hearing {
  readonly octaves: number;
  readonly loudness: number;
}

export const median = (values: readonly number[]): number =>
  [...values].sort((p, q) => p - q)[values.length >> 1];

/** Rounding keeps its size while a difference shrinks, so its noise is a power of the distance, and has no cliff. */
export function noiseLaw(hearings: readonly Hearing[]): (octaves: number) => number {
  if (hearings.length === 0) return () => 0;
  // The median of the slopes (Theil and Sen), so that a jump among the hearings does not pass for noise.
  const slopes = hearings.flatMap((outer, i) =>
    hearings
      .slice(i + 1)
      .map((inner) => Math.log2(inner.loudness / outer.loudness) / (inner.octaves - outer.octaves)),
  );
  const slope = Math.max(median(slopes) ?? 0, 0);
  const offset = median(hearings.map(({ octaves, loudness }) => Math.log2(loudness) - slope * octaves));
  return (octaves) => 2 ** (offset + slope * octaves);
}
