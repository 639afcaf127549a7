import type { Expression } from "./expression";

/** Qualifiers that come along with code pasted from JavaScript, Python and C++. */
const LIBRARY = /^((math|np|numpy|mp|mpmath|sp|sympy|scipy|special|number|torch|jnp)\.|std::)+/i;

function mathConstant(
  name: "PI" | "E" | "LN2" | "LN10" | "LOG2E" | "LOG10E" | "SQRT2" | "SQRT1_2",
): Expression {
  return { kind: "number", value: Math[name], name };
}

export const E = mathConstant("E");
export const PI = mathConstant("PI");
const INFINITY: Expression = { kind: "number", value: Infinity };

const CONSTANTS = new Map([
  ["pi", PI],
  ["m_pi", PI],
  ["inf", INFINITY],
  ["infinity", INFINITY],
  ["oo", INFINITY],
  ["∞", INFINITY],
]);

/** Constants only after a qualifier: a bare E is as likely an energy. */
const QUALIFIED_CONSTANTS = new Map([
  ...CONSTANTS,
  ["e", E],
  ["positive_infinity", INFINITY],
  ...(["LN2", "LN10", "LOG2E", "LOG10E", "SQRT2", "SQRT1_2"] as const).map(
    (name) => [name.toLowerCase(), mathConstant(name)] as const,
  ),
]);

/** Words that mean something in other languages, and would mislead if taken for a variable. */
const RESERVED = /^(nan|true|false|null|undefined|if|then|else|not|xor)$/i;

export function withoutLibrary(name: string): string {
  return name.replace(LIBRARY, "");
}

export function findConstant(name: string): Expression | undefined {
  if (name === "e") return E;
  if (name === "π") return PI;
  const bare = withoutLibrary(name);
  return (bare === name ? CONSTANTS : QUALIFIED_CONSTANTS).get(bare.toLowerCase());
}

export function isQualified(name: string): boolean {
  return /[.:]/.test(name);
}

export function isReserved(name: string): boolean {
  return RESERVED.test(name);
}
