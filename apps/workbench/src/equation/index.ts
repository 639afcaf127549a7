export { equationAsRead } from "./as-read.js";
export { type Checked, overallVerdict } from "./claims.js";
export type { Computed } from "./combine.js";
export type { EquationProblem, ParseMultiplePart, Part } from "./problem.js";
export { inFormula, integralsOf, readEquation, requireEquation } from "./read.js";
export { type EquationResult, readEquationSweep, solveEquation } from "./solve.js";
