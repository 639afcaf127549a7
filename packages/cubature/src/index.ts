export type { CubatureOptions } from "./arguments.js";
export { type CubatureIntegrand, cubature } from "./cubature.js";
export { type AsyncCubatureIntegrand, type CubatureAsyncOptions, cubatureAsync } from "./cubature-async.js";
export type { Limit } from "./region.js";
export type { CubatureResult } from "./result.js";
export { Sobol } from "./sobol/sobol.js";
export { cubatureWording } from "./wording.js";
