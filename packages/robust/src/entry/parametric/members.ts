import {
  ABILITIES,
  type Abilities,
  Batch,
  Call,
  type CallSpec,
  type Family,
  type Options,
} from "@quadkit/adaptive";

/** The values of the parameters, by name. */
export type Parameters = Readonly<Record<string, number>>;

/** The integrand at any values of its parameters, which come in the order of `names`. */
export interface Members extends Pick<Family, "names" | "sampler" | "hints"> {
  /** @param onRead Called if the integrand turns out to use the parameter at `watched`. */
  member(values: ArrayLike<number>, watched?: number, onRead?: () => void): (...args: never[]) => unknown;
  /** Set for a formula. */
  readonly family?: Family;
}

const NO_HINTS: readonly number[] = [];

/** @param names Those of the formula, followed by any limits that it does not have. */
export function membersOfFormula(family: Family, names: readonly string[]): Members {
  return {
    names,
    family,
    member(values, watched = Infinity, onRead) {
      if (watched < family.names.length) onRead?.();
      return family.member(values);
    },
    sampler: (xs) => family.sampler(xs),
    hints: (values, a, b) => family.hints(values, a, b),
  };
}

export function membersOfFunction(
  call: Call,
  names: readonly string[],
  spec: CallSpec,
  options: Options<boolean>,
): Members {
  const f = call.f as (x: number, parameters: Parameters) => number;
  const fill = call.f as (xs: Float64Array, ys: Float64Array, parameters: Parameters) => void;
  const parametersOf = (values: ArrayLike<number>): Parameters => {
    const parameters: Record<string, number> = {};
    for (let k = 0; k < names.length; k++) parameters[names[k]] = values[k];
    return parameters;
  };
  const member: Members["member"] = (values, watched, onRead) => {
    // A table, or a function that is compiled, has no parameters.
    if ((f as { [ABILITIES]?: Abilities })[ABILITIES] !== undefined) return f;
    const parameters = parametersOf(values);
    if (watched !== undefined) {
      const value = values[watched];
      const get = (): number => {
        onRead?.();
        return value;
      };
      Object.defineProperty(parameters, names[watched], { get });
    }
    return call.vectorized
      ? (xs: Float64Array, ys: Float64Array) => fill(xs, ys, parameters)
      : (x: number) => f(x, parameters);
  };

  function sampler(xs: Float64Array): (values: ArrayLike<number>) => Float64Array {
    if (call.vectorized) {
      const batch = new Batch();
      return (values) => {
        batch.reserve(xs.length);
        batch.xs.set(xs);
        batch.count = xs.length;
        new Call(spec, member(values), options).sample(batch);
        return batch.ys;
      };
    }
    const ys = new Float64Array(xs.length);
    return (values) => {
      const parameters = parametersOf(values);
      for (let i = 0; i < xs.length; i++) {
        // What is no number sends the row to `quad`, which says so.
        const y = f(xs[i], parameters);
        ys[i] = typeof y === "number" ? y : Number.NaN;
      }
      return ys;
    };
  }
  return { names, member, sampler, hints: (_, a, b) => call.abilities?.hints?.(a, b) ?? NO_HINTS };
}
