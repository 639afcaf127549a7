// What double precision allows. These are facts of the format, and not matters of tuning.

/** The rounding of a value of f, relative to its size, after the few operations of a usual formula. */
export const ROUNDING = 8 * Number.EPSILON;

/** Whether even the largest of some values is so small that it has lost digits. */
export const isSubnormal = (ys: readonly number[]): boolean => ys.every((y) => Math.abs(y) < 2 ** -1022);

/** Probes go no closer to 0, and no further out, than these. Beyond them a distance has no inverse to speak of. */
export const SMALLEST_DISTANCE = 1e-307;
export const LARGEST_DISTANCE = 1e300;

/** The closest that a probe comes to x: a few doubles away, since x itself may be off by one. */
export function closestApproach(x: number): number {
  return x === 0 ? SMALLEST_DISTANCE : 4 * Math.max(Number.EPSILON * Math.abs(x), Number.MIN_VALUE);
}

/** A double just beyond x in the direction given. */
export function justBeyond(x: number, direction: number): number {
  if (!Number.isFinite(x)) return Math.sign(x) * Number.MAX_VALUE;
  return x + direction * Math.max(0.6 * Number.EPSILON * Math.abs(x), Number.MIN_VALUE);
}

/** Halves the number of doubles between two, so that no search takes much over 64 steps. */
export function midwayInDoubles(x: number, y: number): number {
  if (Math.sign(x) * Math.sign(y) < 0) return 0;
  const small = Math.max(Math.min(Math.abs(x), Math.abs(y)), Number.MIN_VALUE);
  const large = Math.max(Math.abs(x), Math.abs(y));
  if (large > 4 * small) return Math.sign(x + y) * Math.sqrt(small) * Math.sqrt(large);
  return x + 0.5 * (y - x);
}
