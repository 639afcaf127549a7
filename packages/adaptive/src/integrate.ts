import { badArgument } from "./bad-argument.js";
import type { CallSpec } from "./bare-call.js";
import { Call } from "./call.js";
import { checkedRule } from "./checked-rule.js";
import type { Integrand } from "./integrand.js";
import type { Options } from "./options.js";
import type { Result } from "./result.js";
import type { Scheme } from "./scheme.js";
import { subdivide } from "./subdivide.js";

const INTEGRATE: CallSpec = { name: "integrate" };
const SCHEME_KEYS = ["rule", "fuse", "points", "split", "trustStart", "stop", "extrapolate", "report"];

/**
 * Runs an integration method of your own design over a finite range. **To compute an integral, use `quad`**, which
 * needs no scheme.
 *
 * @param f The function to integrate.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param scheme A rule, and if you wish a way to split, stopping tests and extrapolation.
 * @param options The tolerances and the limit on the work.
 * @returns The `value` and an estimate of its `error`. Check that `status` is `"ok"`, since a failure is returned
 * too.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @throws `QuadratureError` if the tolerance is not met and `onFailure` is `"throw"`.
 * @see `quad` for a ready-made method, and {@link Scheme} for what you can change.
 * @example
 * // This is qags.
 * integrate(Math.log, 0, 1, { rule: gaussKronrod(21), extrapolate: true }).value; // -1.00000000…
 */
export function integrate<Vectorized extends boolean = false>(
  f: Integrand<Vectorized>,
  a: number,
  b: number,
  scheme: Scheme,
  options?: Options<Vectorized>,
): Result {
  const call = new Call(INTEGRATE, f, options);
  call.finiteRange(a, b);
  return call.deliver(subdivide(call, a, b, checkedScheme(call, scheme)));
}

function checkedScheme(call: Call, scheme: Scheme): Scheme {
  if (typeof scheme !== "object" || scheme === null) {
    throw call.mistake("scheme", "an object with a rule (for a ready-made method use quad)", scheme);
  }
  const rule = checkedRule(call, "scheme.rule", scheme.rule);
  // An instance of a class may have fields of its own.
  const literal = Object.getPrototypeOf(scheme) === Object.prototype;
  const unknown = literal ? Object.keys(scheme).find((key) => !SCHEME_KEYS.includes(key)) : undefined;
  if (unknown !== undefined) {
    const message = `integrate: unknown key "scheme.${unknown}"; a scheme has ${SCHEME_KEYS.join(", ")}`;
    throw badArgument(new TypeError(message), `scheme.${unknown}`, "left out");
  }
  return {
    rule,
    points: scheme.points,
    extrapolate: scheme.extrapolate,
    fuse: scheme.fuse?.bind(scheme),
    split: scheme.split?.bind(scheme),
    trustStart: scheme.trustStart?.bind(scheme),
    stop: scheme.stop?.bind(scheme),
    report: scheme.report?.bind(scheme),
  };
}
