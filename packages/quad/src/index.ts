// The building blocks are listed by name, so that a new one is found only in its subpath.

export {
  Batch,
  Call,
  type CallSpec,
  type Cause,
  type Cure,
  checkedRule,
  type Diagnosis,
  Driver,
  Goal,
  type Integrand,
  type Interval,
  integrate,
  type Mesh,
  type Options,
  Panel,
  type Probing,
  type Progress,
  QuadratureError,
  type Result,
  type ScalarIntegrand,
  type Scheme,
  type Status,
  type Strategy,
  sampleAsync,
  subdivide,
  type VectorizedIntegrand,
} from "@quadkit/adaptive";
export {
  type AsyncCubatureIntegrand,
  type CubatureAsyncOptions,
  type CubatureIntegrand,
  type CubatureOptions,
  type CubatureResult,
  cubature,
  cubatureAsync,
  type Limit,
} from "@quadkit/cubature";
export { EpsilonTable, type Extrapolated, wynnEpsilon } from "@quadkit/extrapolation";
export * from "@quadkit/nag";
export { type QagOptions, type QagpOptions, qag, qagi, qagp, qags, qng } from "@quadkit/qags";
export { type QawcOptions, qawc } from "@quadkit/qawc";
export * from "@quadkit/qaws";
export { type QawfOptions, type QawoOptions, type QfourOptions, qawf, qawo, qfour } from "@quadkit/qfour";
export {
  type AbortSignalLike,
  type AsyncIntegrand,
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
  type VectorIntegrand,
  type Weight,
} from "@quadkit/robust";
export {
  algebraicLogMoments,
  algebraicMoments,
  applyRule,
  cauchyMoments,
  chebyshevCoefficients,
  chebyshevSeries,
  clenshawCurtis,
  type Estimate,
  fourierMoments,
  gaussHermite,
  gaussJacobi,
  gaussKronrod,
  gaussLaguerre,
  gaussLegendre,
  type KronrodRule,
  kronrod15,
  kronrod21,
  legendreSeries,
  locateChebyshev,
  type NodesAndWeights,
  pattersonRules,
  productEstimate,
  type Rule,
} from "@quadkit/rules";
export * from "@quadkit/samples";
export * from "@quadkit/transforms";
