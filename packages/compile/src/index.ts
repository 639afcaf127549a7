export { type CompiledFunction, type CompileOptions, compile } from "./compile.js";
export type { CompiledFormula } from "./model.js";
