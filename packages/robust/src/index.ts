export { type ApproximateOptions, type Approximation, approximate } from "./approximate.js";
export type { QuadOptions } from "./arguments.js";
export { quad } from "./quad.js";
export { type AbortSignalLike, type AsyncIntegrand, type QuadAsyncOptions, quadAsync } from "./quad-async.js";
export { type Complex, type ComplexIntegrand, quadComplex } from "./quad-complex.js";
export { type QuadLogOptions, quadLog } from "./quad-log.js";
export { type PathIntegrand, type QuadPathOptions, quadPath } from "./quad-path.js";
export { type QuadVectorOptions, quadVector, type VectorIntegrand } from "./quad-vector.js";
export type { Weight } from "./weight.js";
