import type { Batch, Call, Result } from "quadkit/adaptive";
import type { Piece } from "quadkit/piecewise";
import {
  type AbortSignalLike,
  type ApproximateOptions,
  type Approximation,
  type AsyncIntegrand,
  approximate,
  type Complex,
  type ComplexIntegrand,
  type PathIntegrand,
  type QuadAsyncOptions,
  type QuadLogOptions,
  type QuadOptions,
  type QuadPathOptions,
  type QuadVectorOptions,
  quad,
  quadAsync,
  quadComplex,
  quadLog,
  quadPath,
  quadVector,
  SteppedQuad,
  type VectorIntegrand,
  type Weight,
} from "quadkit/robust";
import { column, common, f, fill, keyOf, list, maybe, n, some, via } from "./given.js";
import { pacing } from "./results.js";

type Log = "none" | "left" | "right" | "both" | undefined;

const weights: Weight[] = [
  { kind: some<"cos" | "sin">(), omega: n },
  { kind: "cauchy", pole: n },
  { kind: "algebraic", alpha: n, beta: n },
  { kind: "algebraic", alpha: n, beta: n, log: some<Log>() },
];

export function parametersOf(weight: Weight): (number | Log)[] {
  switch (weight.kind) {
    case "cos":
    case "sin":
      return [weight.omega];
    case "cauchy":
      return [weight.pole];
    case "algebraic":
      return [weight.alpha, weight.beta, weight.log];
  }
}

const scanning = { ...common, scan: maybe(n) };
const unweighted = { ...scanning, points: maybe(column) };
const options = { ...unweighted, weight: maybe(weights[n]) };
keyOf(options) satisfies keyof QuadOptions;
quad(f, n, n) satisfies Result;
quad(f, n, n, via<QuadOptions>(options));
quad(fill, n, n, { vectorized: true });

keyOf(unweighted) satisfies keyof QuadLogOptions;
quadLog(f, n, n) satisfies Result;
quadLog(f, n, n, via<QuadLogOptions>(unweighted));
quadLog(fill, n, n, { vectorized: true });

const later = (_x: number) => some<number | PromiseLike<number>>();
const fillLater = (_xs: Float64Array, _ys: Float64Array) => some<unknown>();
via<AsyncIntegrand>(later) satisfies typeof later;
via<AsyncIntegrand<true>>(fillLater) satisfies typeof fillLater;
keyOf({ ...options, ...pacing }) satisfies keyof QuadAsyncOptions;
quadAsync(later, n, n) satisfies Promise<Result>;
quadAsync(later, n, n, via<QuadAsyncOptions>({ ...options, ...pacing }));
quadAsync(fillLater, n, n, { vectorized: true, signal: some<AbortSignalLike>() });

let z = { re: n, im: n };
z = via<Complex>(z);

const complex = (_x: number) => z;
via<ComplexIntegrand>(complex) satisfies typeof complex;
quadComplex(complex, n, n) satisfies Result<Complex>;
quadComplex(complex, n, n, options);
quadComplex(fill, n, n, { vectorized: true });

const analytic = (_z: Complex) => z;
const path = some<readonly Complex[]>();
via<PathIntegrand>(analytic) satisfies typeof analytic;
keyOf(scanning) satisfies keyof QuadPathOptions;
quadPath(analytic, path) satisfies Result<Complex>;
quadPath(analytic, path, via<QuadPathOptions>(scanning));
quadPath(fill, path, { vectorized: true });

const components = (_x: number, _out: Float64Array) => {};
const norm = some<"max" | "euclidean" | ((sizes: readonly number[]) => number) | undefined>();
const sized = { ...options, size: n, norm };
via<VectorIntegrand>(components) satisfies typeof components;
keyOf(sized) satisfies keyof QuadVectorOptions;
quadVector(components, n, n, via<QuadVectorOptions>(sized)) satisfies Result<Float64Array>;
quadVector(fill, n, n, { size: n, vectorized: true });

let approximation = {
  result: some<Result>(),
  sign: n,
  pieces: some<readonly Piece[]>(),
  jumps: some<readonly { x: number; mass: number }[]>(),
};
approximation = via<Approximation>(approximation);

const use = some<"weighted" | "running">();
approximate(some<Call>(), n, n, { use }) satisfies Approximation;
approximate(
  some<Call>(),
  n,
  n,
  via<ApproximateOptions>({ use, absTol: maybe(n), maxIntervals: maybe(n), points: maybe(column) }),
);

new SteppedQuad(n, n, {});
new SteppedQuad(n, n, {
  relTol: maybe(n),
  absTol: maybe(n),
  maxIntervals: maybe(n),
  points: maybe(list),
  witnesses: maybe(list),
});
new SteppedQuad(n, n) satisfies {
  batch: Batch;
  advance: () => boolean;
  finish: () => { result: Result; magnitude: number; breaks: number[]; peaks: number[] };
};
