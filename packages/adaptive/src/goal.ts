/** Relative to ∫ |f|, the error that rounding alone can cause: twice the floor of a Kronrod estimate. */
export const ROUNDING_LEVEL = 100 * Number.EPSILON;

/** The accuracy that a caller asks for, and the effort allowed. */
export class Goal {
  constructor(
    readonly relTol: number,
    readonly absTol: number,
    readonly maxIntervals: number,
  ) {}

  /** The error allowed in `value`, where `magnitude` is ∫ |f|. */
  tolerance(value: number, magnitude: number): number {
    const { relTol, absTol } = this;
    if (relTol === 0 && absTol === 0) return ROUNDING_LEVEL * magnitude;
    return Math.max(absTol, relTol * Math.abs(value));
  }
}
