import { QAGS_SCHEME } from "@quadkit/qags";
import { qawcScheme } from "@quadkit/qawc";
import { qfourScheme } from "@quadkit/qfour";
import { refusal } from "./advice.js";
import { D01AJ, D01AN, D01AQ, D01AT } from "./routines.js";
import { type NagFortranOptions, type NagFortranResult, Workspace } from "./workspace.js";

/**
 * Integrates over a finite range, with the arguments of NAG's Fortran routine D01AJF.
 *
 * @param f The function to integrate.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param epsabs The absolute error that is small enough.
 * @param epsrel The relative error that is small enough. The looser of the two counts.
 * @param options The sizes `lw` and `liw`, which limit the intervals, and `ifail`, which chooses how a failure
 * shows.
 * @returns The integral as `result`, its error as `abserr`, and `ifail`: 0 on success, 1 to 5 if the tolerance is
 * not met, or 6 if `lw < 4` or `liw < 1`.
 * @throws `Error` for a failure if the option `ifail` is 0.
 * @throws `TypeError` or `RangeError` for a bad argument that has no code, such as an infinite limit.
 * @see `qags`, which is the same method.
 * @example
 * d01aj(Math.log, 0, 1, 0, 1e-6).result; // -1.000000…
 */
export function d01aj(
  f: (x: number) => number,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  options?: NagFortranOptions,
): NagFortranResult {
  const workspace = new Workspace(D01AJ, options);
  if (workspace.shortage) return workspace.refuse(6, workspace.shortage);
  return workspace.run({ f, a, b, epsabs, epsrel }, () => QAGS_SCHEME);
}

/**
 * Integrates a vectorized function over a finite range, with the arguments of NAG's Fortran routine D01ATF.
 *
 * @param f Sets `ys[i]` to the value of the function at `xs[i]`, for every i.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param epsabs The absolute error that is small enough.
 * @param epsrel The relative error that is small enough. The looser of the two counts.
 * @param options The sizes `lw` and `liw`, which limit the intervals, and `ifail`, which chooses how a failure
 * shows.
 * @returns The integral as `result`, its error as `abserr`, and `ifail`: 0 on success, 1 to 5 if the tolerance is
 * not met, or 6 if `lw < 4` or `liw < 1`.
 * @throws `Error` for a failure if the option `ifail` is 0.
 * @throws `TypeError` or `RangeError` for a bad argument that has no code, such as an infinite limit.
 * @see {@link d01aj} for a function of one point.
 * @example
 * d01at((xs, ys) => ys.set(xs.map(Math.log)), 0, 1, 0, 1e-6).result; // -1.000000…
 */
export function d01at(
  f: (xs: Float64Array, ys: Float64Array) => void,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  options?: NagFortranOptions,
): NagFortranResult {
  const workspace = new Workspace(D01AT, options);
  if (workspace.shortage) return workspace.refuse(6, workspace.shortage);
  return workspace.run({ f, a, b, epsabs, epsrel }, () => QAGS_SCHEME);
}

/**
 * Integrates g(x) cos ωx or g(x) sin ωx over a finite range, with the arguments of NAG's Fortran routine D01ANF.
 *
 * @param g The function to integrate, without the weight.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param omega The angular frequency ω.
 * @param key 1 for the weight cos ωx, 2 for sin ωx.
 * @param epsabs The absolute error that is small enough.
 * @param epsrel The relative error that is small enough. The looser of the two counts.
 * @param options The sizes `lw` and `liw`, which limit the intervals, and `ifail`, which chooses how a failure
 * shows.
 * @returns The integral as `result`, its error as `abserr`, and `ifail`: 0 on success, 1 to 5 if the tolerance is
 * not met, 6 for a bad `key`, or 7 if `lw < 4` or `liw < 2`.
 * @throws `Error` for a failure if the option `ifail` is 0.
 * @throws `TypeError` or `RangeError` for a bad argument that has no code, such as an infinite limit.
 * @see `qfour`, which is the same method.
 * @example
 * d01an((x) => x, 0, Math.PI, 1, 2, 0, 1e-6).result; // 3.14159265…, which is π
 */
export function d01an(
  g: (x: number) => number,
  a: number,
  b: number,
  omega: number,
  key: number,
  epsabs: number,
  epsrel: number,
  options?: NagFortranOptions,
): NagFortranResult {
  const workspace = new Workspace(D01AN, options, 2);
  if (key !== 1 && key !== 2) return workspace.refuse(6, refusal("key", "1 (cosine) or 2 (sine)", key));
  if (workspace.shortage) return workspace.refuse(7, workspace.shortage);
  const kind = key === 1 ? "cos" : "sin";
  return workspace.run({ f: g, a, b, epsabs, epsrel }, (call) => qfourScheme(call, a, b, kind, omega));
}

/**
 * Gives the principal value of ∫ g(x) / (x − c) dx, with the arguments of NAG's Fortran routine D01AQF.
 *
 * @param g The numerator, without the factor 1/(x − c).
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param c The pole.
 * @param epsabs The absolute error that is small enough.
 * @param epsrel The relative error that is small enough. The looser of the two counts.
 * @param options The sizes `lw` and `liw`, which limit the intervals, and `ifail`, which chooses how a failure
 * shows.
 * @returns The integral as `result`, its error as `abserr`, and `ifail`: 0 on success, 1 to 3 if the tolerance is
 * not met, 4 if `c` is `a` or `b`, or 5 if `lw < 4` or `liw < 1`.
 * @throws `Error` for a failure if the option `ifail` is 0.
 * @throws `TypeError` or `RangeError` for a bad argument that has no code, such as an infinite limit.
 * @see `qawc`, which is the same method.
 * @example
 * d01aq(() => 1, 0, 3, 1, 0, 1e-6).result; // 0.693147…, which is ln(2)
 */
export function d01aq(
  g: (x: number) => number,
  a: number,
  b: number,
  c: number,
  epsabs: number,
  epsrel: number,
  options?: NagFortranOptions,
): NagFortranResult {
  const workspace = new Workspace(D01AQ, options);
  if (c === a || c === b) {
    const message = `c must differ from a and b, received ${c}`;
    return workspace.refuse(4, { ...refusal("c", "different from a and b", c), message });
  }
  if (workspace.shortage) return workspace.refuse(5, workspace.shortage);
  return workspace.run({ f: g, a, b, epsabs, epsrel }, (call) => qawcScheme(call.finite("c", c)));
}
