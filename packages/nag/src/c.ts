import type { Diagnosis, Result } from "@quadkit/adaptive";
import { QAGS_SCHEME } from "@quadkit/qags";
import { qfourScheme } from "@quadkit/qfour";
import { type Explanation, explain, refusal } from "./advice.js";
import { IER, isAtLeast, solve } from "./classical.js";
import { D01SJC, D01SNC, type Routine } from "./routines.js";

/** Indexed by QUADPACK's `ier`. */
const CODES = [
  "NE_NOERROR",
  "NE_QUAD_MAX_SUBDIV",
  "NE_QUAD_ROUNDOFF_TOL",
  "NE_QUAD_BAD_SUBDIV",
  "NE_QUAD_ROUNDOFF_EXTRAPL",
  "NE_QUAD_NO_CONV",
] as const;

export type NagFailCode = (typeof CODES)[number] | "NE_INT_ARG_LT" | "NE_BAD_PARAM";

/** The counterpart of `NagError`. */
export interface NagFail {
  code: NagFailCode;
  message: string;
}

/** The counterpart of `Nag_QuadProgress`: the final intervals, in order from `a` to `b`. */
export interface NagProgress {
  num_subint: number;
  fun_count: number;
  sub_int_beg_pts: number[];
  sub_int_end_pts: number[];
  sub_int_result: number[];
  sub_int_error: number[];
}

/** The output arguments of a C call. */
export interface NagCResult {
  result: number;
  abserr: number;
  qp: NagProgress;
  fail: NagFail;
  /** The failure as data. Its cures go by the names of `qags`: `maxNumSubint` is the most intervals. */
  diagnosis?: Diagnosis;
}

/**
 * Integrates over a finite range, with the arguments of NAG's C function d01sjc.
 *
 * @param f The function to integrate.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param epsabs The absolute error that is small enough.
 * @param epsrel The relative error that is small enough. The looser of the two counts.
 * @param maxNumSubint The most intervals into which the range may be split.
 * @param comm Is passed to `f` as its second argument.
 * @returns The integral as `result`, its error as `abserr`, and `fail`, whose `code` is `"NE_NOERROR"` on success.
 * @throws `TypeError` or `RangeError` for a bad argument that has no code, such as an infinite limit.
 * @see `qags`, which is the same method.
 * @example
 * d01sjc((x, { power }) => x ** power, 0, 1, 0, 1e-6, 200, { power: -0.5 }).result; // 2.000000…
 */
export function d01sjc<Comm = undefined>(
  f: (x: number, comm: Comm) => number,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  maxNumSubint: number,
  comm?: Comm,
): NagCResult {
  if (!isAtLeast(maxNumSubint, 1)) return refuseLimit(D01SJC, maxNumSubint);
  const problem = { f: withComm(f, comm), a, b, epsabs, epsrel };
  return deliver(
    D01SJC,
    solve(D01SJC, problem, maxNumSubint, () => QAGS_SCHEME),
  );
}

/**
 * Integrates g(x) cos ωx or g(x) sin ωx over a finite range, with the arguments of NAG's C function d01snc.
 *
 * @param g The function to integrate, without the weight.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param omega The angular frequency ω.
 * @param weight Chooses cos ωx or sin ωx.
 * @param epsabs The absolute error that is small enough.
 * @param epsrel The relative error that is small enough. The looser of the two counts.
 * @param maxNumSubint The most intervals into which the range may be split.
 * @param comm Is passed to `g` as its second argument.
 * @returns The integral as `result`, its error as `abserr`, and `fail`, whose `code` is `"NE_NOERROR"` on success.
 * @throws `TypeError` or `RangeError` for a bad argument that has no code, such as an infinite limit.
 * @see `qfour`, which is the same method.
 * @example
 * d01snc((x) => x, 0, Math.PI, 1, "Nag_Sine", 0, 1e-6, 200).result; // 3.14159265…, which is π
 */
export function d01snc<Comm = undefined>(
  g: (x: number, comm: Comm) => number,
  a: number,
  b: number,
  omega: number,
  weight: "Nag_Cosine" | "Nag_Sine",
  epsabs: number,
  epsrel: number,
  maxNumSubint: number,
  comm?: Comm,
): NagCResult {
  if (!isAtLeast(maxNumSubint, 1)) return refuseLimit(D01SNC, maxNumSubint);
  if (weight !== "Nag_Cosine" && weight !== "Nag_Sine") {
    return refuse(D01SNC, "NE_BAD_PARAM", refusal("weight", '"Nag_Cosine" or "Nag_Sine"', weight));
  }
  const kind = weight === "Nag_Cosine" ? "cos" : "sin";
  const problem = { f: withComm(g, comm), a, b, epsabs, epsrel };
  return deliver(
    D01SNC,
    solve(D01SNC, problem, maxNumSubint, (call) => qfourScheme(call, a, b, kind, omega)),
  );
}

/** With no `comm`, f goes through with its abilities. So does what is no function, for the routine to refuse. */
function withComm<Comm>(f: (x: number, comm: Comm) => number, comm: Comm | undefined): (x: number) => number {
  return typeof f === "function" && comm !== undefined ? (x) => f(x, comm) : (f as (x: number) => number);
}

function deliver(routine: Routine, result: Result): NagCResult {
  const { value, error, status, evaluations, intervals } = result;
  const code = CODES[IER[status]];
  const outcome = { result: value, abserr: error, qp: progress(intervals, evaluations) };
  if (status === "ok") return { ...outcome, fail: { code, message: result.message } };
  const where = code === "NE_QUAD_BAD_SUBDIV" ? `bad behaviour on ${worstOf(intervals)}: ` : "";
  const { message, diagnosis } = explain(routine, result, "maxNumSubint");
  return { ...outcome, fail: { code, message: `${routine.name}: ${where}${message}` }, diagnosis };
}

function refuse({ name }: Routine, code: NagFailCode, { message, diagnosis }: Explanation): NagCResult {
  return {
    result: 0,
    abserr: 0,
    qp: progress([], 0),
    fail: { code, message: `${name}: ${message}` },
    diagnosis,
  };
}

function refuseLimit(routine: Routine, limit: number): NagCResult {
  return refuse(routine, "NE_INT_ARG_LT", refusal("maxNumSubint", "at least 1", limit));
}

function progress(intervals: Result["intervals"], evaluations: number): NagProgress {
  return {
    num_subint: intervals.length,
    fun_count: evaluations,
    sub_int_beg_pts: intervals.map(({ a }) => a),
    sub_int_end_pts: intervals.map(({ b }) => b),
    sub_int_result: intervals.map(({ value }) => value),
    sub_int_error: intervals.map(({ error }) => error),
  };
}

/** The interval whose value is not finite, or else the narrowest: the one on which subdivision collapsed. */
function worstOf(intervals: Result["intervals"]): string {
  const { a, b } =
    intervals.find(({ value }) => !Number.isFinite(value)) ??
    intervals.reduce((worst, next) => (relativeWidth(next) < relativeWidth(worst) ? next : worst));
  return `[${a}, ${b}]`;
}

function relativeWidth({ a, b }: { a: number; b: number }): number {
  // Near 0 the limit of resolution is underflow, not the spacing of doubles.
  return Math.abs(b - a) / (Math.abs(a) + 2 ** -1022 / Number.EPSILON);
}
