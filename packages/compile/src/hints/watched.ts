import { type Expression, evaluate, type Operator } from "@quadkit/formula";
import { isFixed, partsOf, varies } from "../tree.js";

/** A part of a formula at whose zeros and turning points something narrow can hide. */
export interface Watched {
  readonly part: Expression;
  /**
   * An `argument` makes a feature as wide as it takes to change by 1, as in exp or tanh. A `switch` makes a kink, jump or
   * singularity where it vanishes, and a feature as wide as it takes to double where it nearly does.
   */
  readonly role: "argument" | "switch";
  /** What it divides, if it is a denominator. */
  readonly numerator?: Expression;
}

const SATURATING =
  "exp expm1 sinh cosh tanh sech csch coth asinh atan erf erfc erfcx normpdf normcdf airyai sincu sincpi si ei".split(
    " ",
  );
const SINGULAR_AT_ZERO = "abs sign sqrt cbrt log log2 log10 heaviside nthroot ci e1".split(" ");
/** These take an order or a shape first, and change with their second operand as the saturating ones do. */
const SATURATING_IN_SECOND =
  "besselj bessely besseli besselk ive kve gammap gammaq lowergamma uppergamma".split(" ");
const COMPARING = "< <= > >= min max".split(" ");
/** A whole power up to this makes nothing narrower than its base has. */
const MILD_POWER = 32;

const operation = (operator: Operator, ...operands: Expression[]): Expression => ({
  kind: "operation",
  operator,
  operands,
});
const call = (name: string, operand: Expression): Expression => ({ kind: "call", name, operands: [operand] });

/** The parts of a formula that are worth watching, each once. */
export function watchedParts(expression: Expression): Watched[] {
  const distinct = new Map<string, Watched>();
  function visit(node: Expression): void {
    for (const each of watchedAt(node)) if (varies(each.part)) distinct.set(JSON.stringify(each), each);
    if ("operands" in node) node.operands.forEach(visit);
  }
  visit(expression);
  return [...distinct.values()];
}

function watchedAt(node: Expression): Watched[] {
  const [name, p, q] = partsOf(node);
  const switches = (...parts: Expression[]): Watched[] => parts.map((part) => ({ part, role: "switch" }));
  if (SATURATING.includes(name)) return [{ part: p, role: "argument" }];
  if (SATURATING_IN_SECOND.includes(name)) return [{ part: q, role: "argument" }];
  if (SINGULAR_AT_ZERO.includes(name)) return switches(p);
  if (COMPARING.includes(name)) return switches(operation("-", p, q));
  if (name === "hypot" || name === "atan2") return switches(p, q);
  if (name === "log1p") return switches(operation("+", p, { kind: "number", value: 1 }));
  if (name === "/") return [{ part: q, role: "switch", numerator: p }];
  if (name !== "**") return [];

  const power = isFixed(q) ? evaluate(q) : Number.NaN;
  const singular = Number.isInteger(power) && power >= 0 ? [] : switches(p);
  if (Math.abs(power) <= MILD_POWER || (p.kind === "variable" && !varies(q))) return singular;
  return [...singular, { part: operation("*", q, call("log", call("abs", p))), role: "argument" }];
}
