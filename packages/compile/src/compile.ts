import { ABILITIES, type ScalarIntegrand } from "@quadkit/adaptive";
import { type Formula, type ParameterValues, parseFormula } from "@quadkit/formula";
import { checkComplete, checkFunction, checkOptions } from "./arguments.js";
import { sharedEngine } from "./engine.js";
import { Hints } from "./hints/hints.js";
import { type CompiledFormula, Model } from "./model.js";
import { ownLoop } from "./own-loop.js";
import { SpecializedFunction } from "./specialized-function.js";

/** Options for compiling a formula. */
export interface CompileOptions {
  /** The value of each name that is not a variable. */
  readonly parameters?: ParameterValues | undefined;
  /**
   * The names of the variables, in the order of a point's coordinates: up to 256.
   * @defaultValue the one name that has no other meaning
   */
  readonly variables?: readonly string[] | undefined;
}

/** A function with a sampling loop of its own. */
export interface CompiledFunction {
  (x: number): number;
  /** `"specialized"`, or `"plain"` where `new Function` is forbidden and the function runs as it is. */
  readonly backend: "specialized" | "plain";
}

/**
 * Compiles a formula to WebAssembly SIMD, with the common rules fused in. Every routine takes the result with no
 * option. The text never becomes JavaScript. It also tells `quad` where the formula may hide a narrow peak or a jump.
 *
 * @param formula - Text in the syntax of the command line, or the result of `parseFormula`.
 * @param options - The values of its parameters and, if there are several, the names of its variables.
 * @returns A function to pass to any routine, or to call.
 * @throws `FormulaError` if the text is wrong or ambiguous, and `TypeError` if an option is.
 * @see {@link CompiledFormula.with} to change a parameter without compiling again.
 * @example
 * const f = compile("x^k exp(-x)", { parameters: { k: 1.5 } });
 * qags(f, 0, 20).value; // 1.32934019…
 * quad(f.with({ k: 2 }), 0, Infinity).value; // 2.00000000…
 */
export function compile(formula: string | Formula, options?: CompileOptions): CompiledFormula;
/**
 * Gives a function a sampling loop of its own, into which the JavaScript engine can inline it.
 *
 * @param f - A function of one number.
 * @returns A function with the same values, to pass to any routine.
 * @throws `TypeError` if `f` takes more than one argument.
 * @see {@link CompiledFunction.backend}, which tells whether the host allowed the loop.
 * @example
 * qags(compile((x) => Math.exp(-x * x)), 0, 1).value; // 0.74682413…
 */
export function compile(f: ScalarIntegrand): CompiledFunction;
export function compile(
  source: string | Formula | ScalarIntegrand,
  options?: CompileOptions,
): CompiledFormula | CompiledFunction {
  if (typeof source === "function") return compileFunction(checkFunction(source, options));
  const { names, values, variables } = checkOptions(source, options);
  const formula =
    typeof source === "string" ? parseFormula(source, { parameters: names, variables }) : source;
  const { expression } = formula;
  checkComplete(expression, names);
  const dimension = Math.max(1, formula.variables.length);
  const hints = dimension === 1 ? new Hints(expression, names) : undefined;
  return new Model({ expression, names, dimension }, hints).member(values);
}

function compileFunction(f: ScalarIntegrand): CompiledFunction {
  if (ABILITIES in f && "backend" in f) return f as CompiledFunction;
  const loop = ownLoop(f);
  const abilities = loop && new SpecializedFunction(f, loop, sharedEngine());
  const backend = abilities ? "specialized" : "plain";
  return Object.assign((x: number) => f(x), { backend, [ABILITIES]: abilities } as const);
}
