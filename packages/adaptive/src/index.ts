export {
  ABILITIES,
  type Abilities,
  type Family,
  type FusedRules,
  type Oscillation,
  type Polynomial,
  type Polynomials,
} from "./abilities.js";
export { type AbortSignalLike, type AsyncOptions, readAsyncOptions } from "./async-options.js";
export { badArgument } from "./bad-argument.js";
export type { CallSpec } from "./bare-call.js";
export { Batch } from "./batch.js";
export { Call } from "./call.js";
export { checkedRule } from "./checked-rule.js";
export { classicalWording } from "./classical-wording.js";
export { CompensatedSum } from "./compensated-sum.js";
export type { Cause, Cure, Diagnosis } from "./diagnosis.js";
export { Driver, type Probing, type Strategy } from "./driver.js";
export { Goal, ROUNDING_LEVEL } from "./goal.js";
export type { Integrand, ScalarIntegrand, VectorizedIntegrand } from "./integrand.js";
export { integrate } from "./integrate.js";
export { type Policy, turnOfLoop } from "./loop.js";
export { Mesh } from "./mesh.js";
export type { Options } from "./options.js";
export { Panel, type Part } from "./panel.js";
export { reportIn, type Wording } from "./report.js";
export { type Interval, QuadratureError, type Result, type Status } from "./result.js";
export { sampleAsync } from "./sample-async.js";
export { sampleEach } from "./sample-each.js";
export type { Progress, Scheme } from "./scheme.js";
export { runPlainly, subdivide } from "./subdivide.js";
export { Tolerance } from "./tolerance.js";
export { brief, report, WORDING } from "./wording.js";
