import type { CallSpec } from "@quadkit/adaptive";

/** How a routine speaks of itself. */
export interface Routine extends CallSpec {
  /** What takes over when it fails, or when a limit is infinite. */
  readonly forInfiniteRange: string;
  /** A weighted routine calls its integrand g. */
  readonly weighted?: boolean;
  readonly vectorized?: boolean;
}

const WITH_WAVE = "quad with a cos or sin weight";

export const D01AJ: Routine = { name: "d01aj", scalarOnly: true, forInfiniteRange: "quad" };
export const D01AT: Routine = {
  name: "d01at",
  forInfiniteRange: "quad with vectorized: true",
  vectorized: true,
};
export const D01AN: Routine = {
  name: "d01an",
  scalarOnly: true,
  forInfiniteRange: WITH_WAVE,
  weighted: true,
};
export const D01AQ: Routine = {
  name: "d01aq",
  scalarOnly: true,
  forInfiniteRange: "quad with a cauchy weight",
  weighted: true,
};
export const D01SJC: Routine = { name: "d01sjc", scalarOnly: true, forInfiniteRange: "quad" };
export const D01SNC: Routine = {
  name: "d01snc",
  scalarOnly: true,
  forInfiniteRange: WITH_WAVE,
  weighted: true,
};
