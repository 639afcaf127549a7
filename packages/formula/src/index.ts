export { type Constant, parseConstant, parseConstantList } from "./constant";
export { FormulaError } from "./error";
export type { Expression, Operator } from "./expression";
export { type Formula, type FormulaOptions, parseFormula } from "./formula";
export { evaluate, vectorize } from "./interpreter";
export type { JavaScriptSource } from "./javascript";
export { type Notation, toNotation } from "./notation/notation";
export type { ParameterValues, ParseOptions } from "./parameters";
