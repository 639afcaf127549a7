import type { Call, Options, Status } from "@quadkit/adaptive";
import { internal } from "@quadkit/robust";

/** The tolerance of a transform is relative to the size of g, and not to any one value of the transform. */
export interface TransformOptions<Vectorized extends boolean = false> extends Options<Vectorized> {
  /** Where g jumps, is singular or has a narrow peak. g is never evaluated there, nor at a limit. */
  points?: ArrayLike<number>;
}

/** How the one resolution of g went. */
export interface Transform {
  readonly status: Status;
  readonly message: string;
  /** At how many points g was evaluated. `at` adds none. */
  readonly evaluations: number;
}

/** Where there is no finite answer, `value` is NaN and `error` is `Infinity`. */
export interface TransformValue {
  value: number;
  error: number;
}

/** The rounding of a sum over pieces, relative to the sum of their sizes. */
export const ROUNDING = 8 * Number.EPSILON;

interface Resolved extends Pick<internal.Approximation, "pieces" | "jumps"> {
  readonly summary: Transform;
  /** −1 if the limits descend. */
  readonly sign: number;
  /** False if resolution failed so that the pieces say nothing about the transform. */
  readonly usable: boolean;
}

/** Samples g, once. A failure is thrown, unless the caller asked otherwise. */
export function resolve(
  call: Call,
  a: number,
  b: number,
  options: TransformOptions<boolean> | undefined,
  integrable: boolean,
): Resolved {
  const { result, pieces, jumps } = internal.approximate(call, a, b, options, integrable);
  const { status, message, evaluations, error } = call.deliver(result);
  return {
    summary: { status, message, evaluations },
    pieces,
    jumps,
    sign: a > b ? -1 : 1,
    usable: error < Infinity,
  };
}
