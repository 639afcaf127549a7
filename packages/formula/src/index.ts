export { type Constant, parseConstant, parseConstantList } from "./constant";
export { FormulaError } from "./error";
export { type Formula, parseFormula } from "./formula";
export type { JavaScriptSource } from "./javascript";
export type { ParameterValues, ParseOptions } from "./parameters";
