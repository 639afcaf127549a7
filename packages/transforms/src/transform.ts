import {
  Call,
  type Diagnosis,
  type Integrand,
  type Options,
  type Result,
  type Status,
} from "@quadkit/adaptive";
import { type ApproximateOptions, type Approximation, approximate, quad, type Weight } from "@quadkit/robust";

/** The tolerance of a transform is relative to the size of g, and not to any one value of the transform. */
export interface TransformOptions<Vectorized extends boolean = false> extends Options<Vectorized> {
  /** Where g jumps, is singular or has a narrow peak. g is never evaluated there, nor at a limit. */
  points?: ArrayLike<number> | undefined;
}

/** How the one resolution of g went. */
export interface Transform {
  readonly status: Status;
  readonly message: string;
  /** The failure as data, as in a result. */
  readonly diagnosis?: Diagnosis;
  /** What qualifies a success, as in a result. */
  readonly caveat?: Diagnosis;
  /** At how many points g was evaluated. `at` adds none. */
  readonly evaluations: number;
}

/** Where there is no finite answer, `value` is NaN and `error` is `Infinity`. */
export interface TransformValue {
  value: number;
  error: number;
}

export const noValue = (): TransformValue => ({ value: Number.NaN, error: Infinity });

interface Resolved extends Omit<Approximation, "result"> {
  readonly call: Call;
  readonly summary: Transform;
  /** False if resolution failed so that the pieces say nothing about the transform. */
  readonly usable: boolean;
  /** Set for a table whose pieces would not fit in memory: it then gives each value by a pass over its rows. */
  readonly direct?: (to: number, weight?: Weight) => TransformValue;
}

/** A row takes about 2.5 kB as a piece, with its share of the tree over them. The manual states the limit. */
const MOST_ROWS = 250_000;

function isLargeTable(call: Call, a: number, b: number): boolean {
  const [lower, upper] = [Math.min(call.number("a", a), call.number("b", b)), Math.max(a, b)];
  return (call.abilities?.polynomials?.(lower, upper).count ?? 0) > MOST_ROWS;
}

const summarize = ({ value, error, intervals, ...summary }: Result): Transform => summary;

/** Checks the call and samples g, once. A failure is thrown, unless the caller asked otherwise. */
export function resolve(
  name: string,
  g: Integrand<boolean>,
  a: number,
  b: number,
  options: TransformOptions<boolean> | undefined,
  use: ApproximateOptions["use"],
): Resolved {
  const call = new Call({ name, options: ["points"], maxIntervals: 5000, onFailure: "throw" }, g, options);
  if (isLargeTable(call, a, b)) {
    const direct = (to: number, weight?: Weight): TransformValue => {
      const { value, error } = quad(g as Integrand, a, to, { weight, maxIntervals: 1, onFailure: "return" });
      return { value, error };
    };
    return {
      call,
      summary: summarize(call.deliver(quad(g as Integrand, a, b, { onFailure: "return" }))),
      sign: a > b ? -1 : 1,
      pieces: [],
      jumps: [],
      usable: false,
      direct,
    };
  }
  const { result, sign, pieces, jumps } = approximate(call, a, b, { ...options, use });
  const summary = summarize(call.deliver(result));
  return { call, summary, sign, pieces, jumps, usable: result.error < Infinity };
}
