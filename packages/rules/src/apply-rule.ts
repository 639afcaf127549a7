import { describe, naming, requireFinite, requireFunction, sample } from "./arguments.js";
import type { Estimate, Rule } from "./rule.js";

/**
 * Applies a rule once to the integral of `f` from `a` to `b`, with no subdivision.
 * `a > b` gives the negated integral, and `a === b` gives 0 without calling `f`.
 *
 * @param rule A rule that estimates its own error, such as `kronrod21`.
 * @param f The function to integrate.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends.
 * @returns The `value`, and the rule's estimate of its `error`.
 * @throws `TypeError` or `RangeError` for a bad argument, or if `f` returns something other than a number.
 * @see {@link gaussKronrod} for the rules, and `qag` to repeat one until a tolerance is met.
 * @example
 * applyRule(kronrod21, Math.sin, 0, Math.PI); // { value: 2.0000000…, error: 2.2…e-14 }
 */
export function applyRule(
  rule: Rule,
  f: (x: number) => number,
  a: number,
  b: number,
): { value: number; error: number } {
  if (typeof rule?.locate !== "function" || typeof rule.estimate !== "function") {
    const error = new TypeError(
      `rule must have locate and estimate, as kronrod21 does; received ${describe(rule)}`,
    );
    throw naming(error, "rule", "a rule with locate and estimate");
  }
  requireFunction("f", f);
  requireFinite("a", a);
  requireFinite("b", b);
  if (a === b) return { value: 0, error: 0 };

  const interval: Estimate = {
    a: Math.min(a, b),
    b: Math.max(a, b),
    value: 0,
    error: 0,
    magnitude: 0,
    crude: false,
  };
  const samples = new Float64Array(rule.size);
  const count = rule.locate(interval, samples, 0);
  for (let i = 0; i < count; i++) samples[i] = sample(f, samples[i]);
  rule.estimate(interval, samples, 0);
  return { value: a < b ? interval.value : -interval.value, error: interval.error };
}
