import { Call, type Integrand, type Result } from "@quadkit/adaptive";
import { familySpec, type QuadOptions, readProblem } from "./arguments.js";
import { solve } from "./scalar.js";

const QUAD = /* @__PURE__ */ familySpec("quad", "weight");

/**
 * Integrates a function of one variable over any range, finite or not. It finds singularities, jumps and peaks by
 * itself, and either gives the integral to the tolerance or says what went wrong and where.
 *
 * It never evaluates `f` at a limit or a break point. It sees `f` only at its samples, so name a very narrow feature
 * in `points`.
 *
 * @param f The function to integrate.
 * @param a The limit at which the integral starts, which may be infinite.
 * @param b The limit at which it ends, which may be infinite. If it is below `a`, the sign changes.
 * @param options The tolerances, break points and weight. The default is a relative error of 1e-8.
 * @returns The `value`, an estimate of its absolute `error`, and the number of `evaluations` of `f`.
 * @throws `QuadratureError` if the tolerance is not met, unless `onFailure` is `"return"`.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @see {@link quadAsync} for a function that returns a Promise, and {@link quadVector} for several functions at
 * once.
 * @example
 * quad(Math.sin, 0, Math.PI).value; // 2.00000000…
 *
 * const bell = (x: number) => Math.exp(-x * x);
 * quad(bell, -Infinity, Infinity).value; // 1.77245385…, which is √π
 *
 * const weight = { kind: "sin", omega: 1 } as const;
 * quad((x) => 1 / x, 0, Infinity, { weight }).value; // 1.57079632…, which is π/2
 */
export function quad<Vectorized extends boolean = false>(
  f: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: QuadOptions<Vectorized>,
): Result {
  const call = new Call(QUAD, f, options);
  return call.deliver(solve(call, readProblem(call, a, b, options), a, b));
}
