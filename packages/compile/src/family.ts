import { ABILITIES, type Family } from "@quadkit/adaptive";
import type { ParameterValues } from "@quadkit/formula";
import type { Sampler } from "./backends.js";
import type { Hints } from "./hints/hints.js";

type Member = ((x: number) => number) & { readonly [ABILITIES]: Sampler };

/** A formula in one variable at all values of its parameters. */
export function familyOf(
  given: ParameterValues,
  bind: (values: ParameterValues) => Member,
  hints: Hints,
): Family {
  const names = Object.keys(given);
  const named = (values: ArrayLike<number>) => Object.fromEntries(names.map((name, i) => [name, values[i]]));
  return {
    names,
    defaults: Object.values(given),
    member: (values) => bind(named(values)),
    sampler(points) {
      const [xs, ys] = [points.slice(), new Float64Array(points.length)];
      return (values) => {
        bind(named(values))[ABILITIES].sample(xs, ys, xs.length);
        return ys;
      };
    },
    hints: (values, a, b) => hints.between(a, b, named(values)),
    derivative: () => undefined,
  };
}
