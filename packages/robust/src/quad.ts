import { Call, type Integrand, type Result } from "@quadkit/adaptive";
import { familySpec, type QuadOptions, readProblem } from "./arguments.js";
import { Integration } from "./integration.js";
import { integratePolynomials, polynomialsOf } from "./polynomials.js";

const QUAD = /* @__PURE__ */ familySpec("quad", "weight");

/**
 * Integrates `f` over any range, finite or not. It gives the integral to the tolerance, or says what went
 * wrong and where: by default as a thrown `QuadratureError`. It never evaluates `f` at a limit or a break point.
 *
 * @example
 * quad((x) => Math.exp(-x * x), -Infinity, Infinity).value; // 1.77245385…, which is √π
 * quad((x) => 1 / x, 0, Infinity, { weight: { kind: "sin", omega: 1 } }).value; // 1.57079632…, which is π/2
 */
export function quad<Vectorized extends boolean = false>(
  f: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: QuadOptions<Vectorized>,
): Result {
  const call = new Call(QUAD, f, options);
  const problem = readProblem(call, a, b, options);
  const polynomials = polynomialsOf(call, a, b);
  if (polynomials !== undefined) return call.deliver(integratePolynomials(polynomials, problem));
  const integration = new Integration(problem);
  while (integration.advance()) call.sample(integration.batch);
  return call.deliver(integration.finish(asScalar));
}

export const asScalar = (components: readonly number[]): number => components[0];
