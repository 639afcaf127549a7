export * from "@quadkit/adaptive";
export * from "@quadkit/extrapolation";
export * from "@quadkit/nag";
export * from "@quadkit/qags";
export * from "@quadkit/qawc";
export * from "@quadkit/qaws";
export * from "@quadkit/qfour";
export {
  type AbortSignalLike,
  type AsyncIntegrand,
  type Complex,
  type ComplexIntegrand,
  type QuadAsyncOptions,
  type QuadOptions,
  type QuadVectorOptions,
  quad,
  quadAsync,
  quadComplex,
  quadVector,
  type VectorIntegrand,
  type Weight,
} from "@quadkit/robust";
export * from "@quadkit/rules";
export * from "@quadkit/transforms";
