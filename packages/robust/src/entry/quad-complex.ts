import { type Batch, Call, type Result, type VectorizedIntegrand } from "@quadkit/adaptive";
import { Integration } from "../engine/integration.js";
import { EUCLIDEAN_NORM } from "../engine/norm.js";
import { familySpec, type QuadOptions, readProblem } from "./arguments.js";
import { vectorWording } from "./wordings.js";

export interface Complex {
  re: number;
  im: number;
}

export type ComplexIntegrand = (x: number) => Complex;

const QUAD_COMPLEX = /* @__PURE__ */ familySpec("quadComplex", "weight");

/**
 * Integrates a complex function of a real variable. The tolerance and the error refer to the modulus.
 *
 * @param f Returns `{ re, im }`. In the vectorized form, the parts of f(`xs[i]`) go in `ys[2 * i]` and `ys[2 * i +
 * 1]`.
 * @param a The limit at which the integral starts, which may be infinite.
 * @param b The limit at which it ends, which may be infinite. If it is below `a`, the sign changes.
 * @param options Those of `quad`.
 * @returns A result whose `value` is `{ re, im }`.
 * @throws `QuadratureError` if the tolerance is not met, unless `onFailure` is `"return"`.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @see {@link quadPath} for a function of a complex variable.
 * @example
 * quadComplex((x) => ({ re: Math.cos(x), im: Math.sin(x) }), 0, 1).value;
 * // { re: 0.84147098…, im: 0.45969769… }
 */
export function quadComplex<Vectorized extends boolean = false>(
  f: Vectorized extends true ? VectorizedIntegrand : ComplexIntegrand,
  a: number,
  b: number,
  options?: QuadOptions<Vectorized>,
): Result<Complex> {
  const call = new Call(QUAD_COMPLEX, f, options);
  const problem = readProblem(call, a, b, options, 2, EUCLIDEAN_NORM);
  const integration = new Integration(problem);
  while (integration.advance()) {
    if (call.vectorized) call.sample(integration.batch);
    else sampleEach(call, f as ComplexIntegrand, integration.batch);
  }
  return call.deliver(integration.finish(([re, im]) => ({ re, im }), vectorWording(problem)));
}

function sampleEach(call: Call, f: ComplexIntegrand, { xs, ys, count }: Batch): void {
  for (let i = 0; i < count; i++) {
    const z = f(xs[i]);
    if (typeof z?.re !== "number" || typeof z.im !== "number") {
      throw call.mistake(
        `the value of the integrand at x = ${xs[i]}`,
        "{ re, im } with two numbers",
        z,
        false,
        "integrand",
      );
    }
    ys[2 * i] = z.re;
    ys[2 * i + 1] = z.im;
  }
}
