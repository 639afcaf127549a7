/** What a run must get right. */
export interface Accuracy {
  /** Whether f is wanted at every point, relative to its own size, and not only its integral. */
  readonly pointwise: boolean;
  /** Whether the integral up to every point is wanted, relative to ∫ |f| so far. */
  readonly running: boolean;
  /** Whether a sum with no model of f may stand for the last stretch of an end. */
  readonly continuesEnds: boolean;
}

export const INTEGRAL: Accuracy = { pointwise: false, running: false, continuesEnds: true };
/** For a stretch that a remedy resolves on its own, whose ends are no ends of f. */
export const STRETCH: Accuracy = { pointwise: false, running: false, continuesEnds: false };
export const POINTWISE: Accuracy = { pointwise: true, running: false, continuesEnds: false };
export const RUNNING: Accuracy = { pointwise: true, running: true, continuesEnds: false };

/** What the relative tolerance refers to, given the size of the integral and ∫ |f|. */
export const referenceSize = ({ pointwise }: Accuracy, size: number, magnitude: number): number =>
  pointwise ? magnitude : size;
