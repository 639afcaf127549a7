import besselj0 from "@stdlib/math-base-special-besselj0";
import besselj1 from "@stdlib/math-base-special-besselj1";
import erf from "@stdlib/math-base-special-erf";
import erfc from "@stdlib/math-base-special-erfc";
import gamma from "@stdlib/math-base-special-gamma";
import gammaln from "@stdlib/math-base-special-gammaln";
import { elementwise, type Kernel, kernels } from "./kernels";

/** A function that a formula may call. */
export interface MathFunction extends Definition {
  /** The first of its names, by which an expression calls it. */
  readonly name: string;
}

interface Definition {
  /** `"many"` is two or more, taken two at a time from the left. */
  readonly arity: 1 | 2 | "many";
  readonly kernel: Kernel;
  /** What JavaScript calls it. */
  readonly javascript: string;
  /** The statement that makes that name available, unless it is built in. */
  readonly declaration?: string;
}

type MathMethod = { [Name in keyof Math]: Math[Name] extends number | string ? never : Name }[keyof Math];

function builtIn(name: MathMethod, arity: Definition["arity"] = 1): Definition {
  const f: (a: number, b: number) => number = Math[name];
  return { arity, kernel: elementwise(f), javascript: `Math.${name}` };
}

function common(name: MathMethod & keyof typeof kernels): Definition {
  return { ...builtIn(name), kernel: kernels[name] };
}

function special(name: string, f: (x: number) => number): Definition {
  const declaration = `import ${name} from "@stdlib/math-base-special-${name}";`;
  return { arity: 1, kernel: elementwise(f), javascript: name, declaration };
}

function reciprocal(name: string, of: "sin" | "cos" | "tan" | "sinh" | "cosh" | "tanh"): Definition {
  const declaration = `const ${name} = (x) => 1 / Math.${of}(x);`;
  return { arity: 1, kernel: elementwise((x) => 1 / Math[of](x)), javascript: name, declaration };
}

/** The result has the sign of b, so that mod(x, 1) stays periodic across 0. */
const mod: Definition = {
  arity: 2,
  kernel: elementwise((a, b) => a - b * Math.floor(a / b)),
  javascript: "mod",
  declaration: "const mod = (a, b) => a - b * Math.floor(a / b);",
};

/** Each function under all its names, in lower case and separated by spaces. */
const FUNCTIONS_BY_NAMES: Record<string, Definition> = {
  sin: common("sin"),
  cos: common("cos"),
  tan: builtIn("tan"),
  exp: common("exp"),
  "log ln": common("log"),
  sqrt: common("sqrt"),
  "abs fabs": common("abs"),
  sec: reciprocal("sec", "cos"),
  "csc cosec": reciprocal("csc", "sin"),
  cot: reciprocal("cot", "tan"),
  "asin arcsin": builtIn("asin"),
  "acos arccos": builtIn("acos"),
  "atan arctan": builtIn("atan"),
  "atan2 arctan2": builtIn("atan2", 2),
  sinh: builtIn("sinh"),
  cosh: builtIn("cosh"),
  tanh: builtIn("tanh"),
  sech: reciprocal("sech", "cosh"),
  csch: reciprocal("csch", "sinh"),
  coth: reciprocal("coth", "tanh"),
  "asinh arcsinh arsinh": builtIn("asinh"),
  "acosh arccosh arcosh": builtIn("acosh"),
  "atanh arctanh artanh": builtIn("atanh"),
  expm1: builtIn("expm1"),
  log1p: builtIn("log1p"),
  log2: builtIn("log2"),
  log10: builtIn("log10"),
  cbrt: builtIn("cbrt"),
  "pow power": builtIn("pow", 2),
  hypot: builtIn("hypot", "many"),
  "min minimum": builtIn("min", "many"),
  "max maximum": builtIn("max", "many"),
  "sign sgn": builtIn("sign"),
  floor: builtIn("floor"),
  ceil: builtIn("ceil"),
  round: builtIn("round"),
  trunc: builtIn("trunc"),
  mod,
  "gamma tgamma": special("gamma", gamma),
  "lgamma gammaln": special("gammaln", gammaln),
  erf: special("erf", erf),
  erfc: special("erfc", erfc),
  "j0 besselj0": special("besselj0", besselj0),
  "j1 besselj1": special("besselj1", besselj1),
};

/** A map, where a plain object would also answer to `constructor`. */
export const FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map(
  Object.entries(FUNCTIONS_BY_NAMES).flatMap(([list, definition]) => {
    const names = list.split(" ");
    const f = { ...definition, name: names[0] };
    return names.map((name) => [name, f] as const);
  }),
);

/** The function that a call in an expression names. */
export function functionNamed(name: string): MathFunction {
  const found = FUNCTIONS.get(name);
  if (found === undefined) throw new RangeError(`a formula has no function "${name}"`);
  return found;
}
