export { type CompiledFormula, type CompiledFunction, type CompileOptions, compile } from "./compile.js";
