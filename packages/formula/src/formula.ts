import { compile, compileScalar } from "./compile";
import { type JavaScriptSource, toJavaScript } from "./javascript";
import { declareParameters, type ParameterValues, type ParseOptions } from "./parameters";
import { read } from "./read";
import { tokenize } from "./tokens";

/**
 * A checked formula in at most one variable. Each method takes a value for every name in `parameters`, and
 * throws `TypeError` if one is missing. None parses again, and each result keeps the values it was made with.
 */
export interface Formula {
  /** The name of the free variable, or `undefined` if the formula has none. */
  readonly variable: string | undefined;
  /** The parameters that the formula uses, in order of appearance. */
  readonly parameters: readonly string[];
  /** The integrand to pass with `vectorized: true`. It fills `ys`, and is the faster form. */
  vectorized(values?: ParameterValues): (xs: Float64Array, ys: Float64Array) => void;
  /** The same function, for one point at a time. */
  scalar(values?: ParameterValues): (x: number) => number;
  /** Readable source code for the same function. */
  toJavaScript(values?: ParameterValues): JavaScriptSource;
}

/**
 * Reads a formula as people type or paste it. The one name that is not a function, a constant or a parameter
 * is its variable. The text is never run as code.
 *
 * @throws {@link FormulaError} if the text is wrong or ambiguous.
 * @example
 * ```ts
 * const formula = parseFormula("k t²", { parameters: ["k"] });
 * formula.variable; // "t"
 * formula.scalar({ k: 2 })(3); // 18
 * ```
 */
export function parseFormula(text: string, options: ParseOptions = {}): Formula {
  const declared = declareParameters(options);
  const { expression, variable, parameters } = read(text, tokenize(text), { declared, allowsVariable: true });
  const argument = variable ?? (declared.has("x") ? "_" : "x");
  return {
    variable,
    parameters,
    vectorized: (values = {}) => compile(expression, values),
    scalar: (values = {}) => compileScalar(expression, values),
    toJavaScript: (values = {}) => toJavaScript(expression, argument, values),
  };
}
