/** The rounding of a sum over pieces, relative to the sum of their sizes. */
export const ROUNDING = 8 * Number.EPSILON;

/** A jump of the function whose place is known only to rounding. */
export interface Jump {
  readonly x: number;
  /** The part of the integral that this leaves in doubt: the height of the jump times the doubt in its place. */
  readonly mass: number;
}
