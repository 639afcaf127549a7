import {
  ABILITIES,
  type Abilities,
  badArgument,
  Call,
  type Options,
  QuadratureError,
  Tolerance,
} from "@quadkit/adaptive";
import type { Problem } from "./problem.js";
import { type Limit, Region } from "./region.js";
import type { CubatureResult } from "./result.js";
import { MOST_DIMENSIONS, readSeed } from "./sobol/sobol.js";

export interface CubatureOptions<Vectorized extends boolean = false>
  extends Omit<Options<Vectorized>, "relTol" | "maxIntervals"> {
  /**
   * The aim is `error <= max(absTol, relTol * abs(value))`.
   * @defaultValue 1e-8 in up to two dimensions, 1e-6 in three, 1e-4 in four or five, and 1e-3 in more
   */
  relTol?: number | undefined;
  /**
   * f is never evaluated at more points than this: from 1 to 10,000,000,000.
   * @defaultValue 10,000,000
   */
  maxEvaluations?: number | undefined;
  /**
   * A whole number that fixes the quasi-random points. The same seed gives the same result.
   * @defaultValue 0
   */
  seed?: number | undefined;
  /** A factor of the integrand, which f leaves out: the density of independent standard normal variables. */
  weight?: { kind: "normal" } | undefined;
  /** In two dimensions: return the `outlines` of the parts of the region, for a plot. */
  outlines?: boolean | undefined;
}

const OPTIONS = ["maxEvaluations", "seed", "weight", "outlines"];
const MOST_EVALUATIONS = 1e10;

const defaultRelTol = (dimension: number): number =>
  dimension <= 2 ? 1e-8 : dimension === 3 ? 1e-6 : dimension <= 5 ? 1e-4 : 1e-3;

type AnyFunction = (...args: never[]) => unknown;

/** One call of `cubature` or its async form. */
export interface CubatureCall {
  readonly call: Call;
  readonly problem: Problem;
  /** Those of a compiled formula in all the variables. */
  readonly abilities: Abilities | undefined;
}

export function readCall(
  name: string,
  f: AnyFunction,
  lower: ArrayLike<Limit>,
  upper: ArrayLike<Limit>,
  options: CubatureOptions<boolean> | undefined,
  ...ownOptions: string[]
): CubatureCall {
  const spec = { name, options: [...OPTIONS, ...ownOptions], onFailure: "throw" as const };
  const misnamed = Object.keys(options ?? {}).find(
    (key) => /^(max|limit)/i.test(key) && key !== "maxEvaluations",
  );
  if (misnamed) {
    const error = new TypeError(`${name}: unknown option "${misnamed}"; use "maxEvaluations"`);
    throw badArgument(error, misnamed, "left out");
  }
  const abilities = abilitiesOf(f);
  // `Call` would take a formula for one of a single variable.
  const plain = abilities ? (point: never) => f(point) : f;
  const checks = new Call(spec, plain, options);
  const [from, to] = [readLimits(checks, "lower", lower), readLimits(checks, "upper", upper)];
  if (to.length !== from.length)
    throw checks.mistake("the length of upper", `that of lower, ${from.length}`, to.length, true, "upper");
  const variables = abilities?.dimension ?? from.length;
  if (variables !== from.length)
    throw checks.mistake(
      "the number of variables of the formula",
      `that of the limits, ${from.length}`,
      variables,
      true,
      "integrand",
    );

  const {
    relTol = defaultRelTol(from.length),
    absTol,
    onFailure,
    weight,
    maxEvaluations = 1e7,
  } = options ?? {};
  const call = new Call(spec, plain, {
    relTol,
    absTol,
    onFailure,
    vectorized: checks.vectorized && !abilities,
  });
  if (weight !== undefined) call.choice("weight.kind", weight?.kind, ["normal"]);
  const outlines = call.choice(
    "outlines",
    options?.outlines ?? false,
    from.length === 2 ? [true, false] : [false],
  );
  const problem = {
    region: new Region(name, from, to, weight !== undefined),
    tolerance: new Tolerance(call.goal, absTol === undefined),
    maxEvaluations: call.count("maxEvaluations", maxEvaluations, MOST_EVALUATIONS),
    seed: readSeed(call, options?.seed ?? 0),
    outlines,
  };
  return { call, problem, abilities: abilities?.dimension === undefined ? undefined : abilities };
}

const abilitiesOf = (f: unknown): Abilities | undefined =>
  typeof f === "function" ? (f as { [ABILITIES]?: Abilities })[ABILITIES] : undefined;

function readLimits(call: Call, name: string, limits: ArrayLike<Limit>): Limit[] {
  if (!Array.isArray(limits) && !ArrayBuffer.isView(limits))
    throw call.mistake(name, "an array with a limit for each variable", limits);
  const { length } = limits;
  if (!(length >= 1 && length <= MOST_DIMENSIONS)) {
    const expected = `a whole number from 1 to ${MOST_DIMENSIONS}`;
    throw call.mistake(`the length of ${name}`, expected, length, typeof length === "number", name);
  }
  return Array.from(limits as ArrayLike<Limit>, (limit, axis) => {
    if (typeof limit !== "function") return call.number(`${name}[${axis}]`, limit);
    // A compiled formula takes just as many coordinates as it has variables.
    const variables = abilitiesOf(limit)?.dimension;
    return variables === undefined ? limit : (point) => limit(point.subarray(0, variables));
  });
}

/** Returns the result, or throws it if it is a failure and the caller asked for that. */
export function deliver(
  result: CubatureResult,
  { onFailure }: CubatureOptions<boolean> = {},
): CubatureResult {
  if (result.status === "ok" || onFailure === "return") return result;
  throw new QuadratureError({ ...result, intervals: [] });
}
