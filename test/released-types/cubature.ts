import {
  type AsyncCubatureIntegrand,
  type CubatureAsyncOptions,
  type CubatureIntegrand,
  type CubatureOptions,
  type CubatureResult,
  cubature,
  cubatureAsync,
  type Limit,
  Sobol,
} from "quadkit/cubature";
import { common, fill, flag, keyOf, maybe, n, some, via } from "./given.js";
import { outcome, pacing } from "./results.js";

const field = (_point: Float64Array) => n;
via<CubatureIntegrand>(field) satisfies typeof field;
via<CubatureIntegrand<true>>(fill) satisfies typeof fill;

let limit = some<number | typeof field>();
limit = via<Limit>(limit);
const limits = some<ArrayLike<Limit>>();

let result = { ...outcome, method: some<"cells" | "nested" | "sobol">() };
result = via<CubatureResult>(result);
const outlines = some<[number, number][][]>();
via<CubatureResult>({ ...result, outlines }).outlines satisfies typeof outlines | undefined;

const { maxIntervals: _, ...shared } = common;
const options = {
  ...shared,
  maxEvaluations: maybe(n),
  outlines: maybe(flag),
  seed: maybe(n),
  weight: some<{ kind: "normal" } | undefined>(),
};
keyOf(options) satisfies keyof CubatureOptions;
cubature(field, limits, limits) satisfies CubatureResult;
cubature(field, limits, limits, via<CubatureOptions>(options));
cubature(fill, limits, limits, { vectorized: true });

const later = (_point: Float64Array) => some<number | PromiseLike<number>>();
const fillLater = (_xs: Float64Array, _ys: Float64Array) => some<unknown>();
via<AsyncCubatureIntegrand>(later) satisfies typeof later;
via<AsyncCubatureIntegrand<true>>(fillLater) satisfies typeof fillLater;
keyOf({ ...options, ...pacing }) satisfies keyof CubatureAsyncOptions;
cubatureAsync(later, limits, limits) satisfies Promise<CubatureResult>;
cubatureAsync(later, limits, limits, via<CubatureAsyncOptions>({ ...options, ...pacing }));
cubatureAsync(fillLater, limits, limits, { vectorized: true });

new Sobol(n) satisfies { dimension: number; take: (count: number) => Float64Array };
new Sobol(n, {});
new Sobol(n, { seed: maybe(n) });
