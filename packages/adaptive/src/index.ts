export {
  ABILITIES,
  type Abilities,
  type FusedRules,
  type Oscillation,
  type Polynomial,
  type Polynomials,
} from "./abilities.js";
export { type AbortSignalLike, type AsyncOptions, readAsyncOptions } from "./async-options.js";
export { Batch } from "./batch.js";
export { Call, type CallSpec } from "./call.js";
export { checkedRule } from "./checked-rule.js";
export { CompensatedSum } from "./compensated-sum.js";
export type { Cause, Cure, Diagnosis } from "./diagnosis.js";
export { Driver, type Probing, type Strategy } from "./driver.js";
export { Goal, ROUNDING_LEVEL } from "./goal.js";
export type { Integrand, ScalarIntegrand, VectorizedIntegrand } from "./integrand.js";
export { integrate } from "./integrate.js";
export type { Mesh } from "./mesh.js";
export type { Options } from "./options.js";
export { Panel } from "./panel.js";
export { type Interval, QuadratureError, type Result, type Status } from "./result.js";
export { sampleAsync } from "./sample-async.js";
export type { Progress, Scheme } from "./scheme.js";
export { subdivide } from "./subdivide.js";
export { Tolerance } from "./tolerance.js";
export { brief, report, WORDING, type Wording } from "./wording.js";
