import type { ScalarIntegrand } from "@quadkit/adaptive";
import type { Formula, ParameterValues } from "@quadkit/formula";
import { MOST_VARIABLES } from "./layout.js";

interface Options {
  readonly parameters?: ParameterValues | undefined;
  readonly variables?: readonly string[] | undefined;
}

const kindOf = (value: unknown): string =>
  value === null ? "null" : Array.isArray(value) ? "array" : typeof value;

export function checkFunction(f: ScalarIntegrand, options: unknown): ScalarIntegrand {
  if (options !== undefined)
    throw new TypeError("compile: a function takes no options; they are for a formula");
  if (f.length <= 1) return f;
  throw new TypeError(
    `compile: a function must take one number, but this one takes ${f.length} arguments; ` +
      "a vectorized integrand already has a loop of its own",
  );
}

/** The options, with a copy of the parameters that the caller cannot change later. */
export function checkOptions(
  source: string | Formula,
  options: Options = {},
): Options & { parameters: ParameterValues } {
  if (typeof source !== "string" && !source?.expression) {
    throw new TypeError(`compile: the integrand must be a formula or a function, received ${kindOf(source)}`);
  }
  if (kindOf(options) !== "object")
    throw new TypeError(`compile: options must be an object, received ${kindOf(options)}`);
  const { parameters = {}, variables, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new TypeError(
      `compile: unknown option "${unknown}"; for a parameter write { parameters: { ${unknown}: … } }`,
    );
  }
  if (variables !== undefined && typeof source !== "string") {
    throw new TypeError("compile: a parsed formula has its variables already; give them to parseFormula");
  }
  const count = (typeof source === "string" ? variables : source.variables)?.length ?? 1;
  if (count > MOST_VARIABLES) {
    throw new RangeError(
      `compile: a formula can have at most ${MOST_VARIABLES} variables, received ${count}`,
    );
  }
  return { parameters: { ...checkValues(parameters, parameters) }, variables };
}

/** Checks that each value is a number, for a name that is `known`. */
export function checkValues(values: ParameterValues, known: ParameterValues): ParameterValues {
  if (kindOf(values) !== "object") {
    throw new TypeError(`compile: parameters must be an object such as { k: 2 }, received ${kindOf(values)}`);
  }
  for (const name of Object.keys(values)) {
    if (!Object.hasOwn(known, name)) {
      const names = Object.keys(known).join(", ") || "none";
      throw new TypeError(`compile: "${name}" is not a parameter of this formula, which has ${names}`);
    }
    if (typeof values[name] !== "number") {
      throw new TypeError(`compile: parameter ${name} must be a number, received ${kindOf(values[name])}`);
    }
  }
  return values;
}
