// The options, integrands and results of quadkit/adaptive, which every routine shares.
import {
  ABILITIES,
  type Abilities,
  type AbortSignalLike,
  type AsyncOptions,
  type FusedRules,
  type Integrand,
  type Interval,
  type Options,
  type Oscillation,
  type Polynomial,
  type Polynomials,
  QuadratureError,
  type Result,
  type ScalarIntegrand,
  type Status,
  type VectorizedIntegrand,
} from "quadkit/adaptive";
import type { Estimate } from "quadkit/rules";
import { common, doubles, f, fill, flag, keyOf, list, maybe, n, some, text, via } from "./given.js";

via<Options>({});
via<Options>(common);
via<Options<true>>({ vectorized: true });
keyOf(common) satisfies keyof Options;

via<ScalarIntegrand>(f) satisfies typeof f;
via<VectorizedIntegrand>(fill) satisfies typeof fill;
via<Integrand>(f) satisfies typeof f;
via<Integrand<true>>(fill) satisfies typeof fill;

let signal = {
  aborted: flag,
  addEventListener: (_type: "abort", _listener: () => void) => {},
  removeEventListener: (_type: "abort", _listener: () => void) => {},
};
signal = via<AbortSignalLike>(signal);
via<AbortSignalLike>({ ...signal, reason: some<unknown>() });

export const pacing = { concurrency: maybe(n), signal: maybe(signal) };
via<AsyncOptions>({});
via<AsyncOptions>(pacing) satisfies Partial<typeof pacing>;
keyOf(pacing) satisfies keyof AsyncOptions;

export const exitCodes: Record<Status, number> = {
  ok: 0,
  "limit-reached": 1,
  roundoff: 2,
  "bad-integrand": 3,
  "extrapolation-roundoff": 4,
  divergent: 5,
  "non-finite": 6,
};

let interval = { a: n, b: n, value: n, error: n };
interval = via<Interval>(interval);
via<Interval<string>>({ ...interval, value: text }).value satisfies string;

export const outcome = { value: n, error: n, evaluations: n, status: some<Status>(), message: text };
let result = { ...outcome, intervals: some<Interval[]>() };
result = via<Result>(result);
via<Result<Float64Array>>({ ...result, value: doubles, intervals: [] }).value satisfies Float64Array;

let failure = { name: "QuadratureError" as const, message: text, result };
failure = via<QuadratureError>(failure);
new QuadratureError(result) satisfies Error;
new QuadratureError(some<Result<string>>()).result satisfies Result<string>;
export class Failure extends QuadratureError {
  constructor() {
    super(result);
  }
}

let wave = { omega: n, sine: flag };
wave = via<Oscillation>(wave);

let polynomial = { from: n, to: n, coefficients: list };
polynomial = via<Polynomial>(polynomial);

let polynomials = { count: n, at: (_index: number) => polynomial };
polynomials = via<Polynomials>(polynomials);

let fused = {
  cauchy15: (_interval: Estimate, _pole: number) => {},
  cauchy25: (_interval: Estimate, _moments: Float64Array) => {},
  fourier15: (_interval: Estimate, _wave: Oscillation) => {},
  fourier25: (_interval: Estimate, _wave: Oscillation, _moments: Float64Array) => {},
  kronrod15: (_interval: Estimate) => {},
  kronrod21: (_intervals: readonly Estimate[]) => {},
  takeNonFinite: () => maybe({ x: n, y: n }),
};
fused = via<FusedRules>(fused);

const abilities = {
  dimension: n,
  fusedRules: () => maybe(fused),
  hints: (_a: number, _b: number) => list,
  polynomials: (_a: number, _b: number) => polynomials,
  sample: (_xs: Float64Array, _ys: Float64Array, count: number) => count,
};
via<Abilities>({});
via<Abilities>(abilities) satisfies Partial<typeof abilities>;
keyOf(abilities) satisfies keyof Abilities;
Object.assign(f, { [ABILITIES]: abilities })[ABILITIES] satisfies Abilities;
