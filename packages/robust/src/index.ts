export type { QuadOptions } from "./arguments.js";
/**
 * The piecewise models behind `quad`, for `@quadkit/transforms`. They may change in any release.
 * @internal
 */
export * as internal from "./internal.js";
export { quad } from "./quad.js";
export { type AbortSignalLike, type AsyncIntegrand, type QuadAsyncOptions, quadAsync } from "./quad-async.js";
export { type Complex, type ComplexIntegrand, quadComplex } from "./quad-complex.js";
export { type QuadVectorOptions, quadVector, type VectorIntegrand } from "./quad-vector.js";
export type { Weight } from "./weights/weight.js";
