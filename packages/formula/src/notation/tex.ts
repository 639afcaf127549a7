import type { Expression, Operator } from "../expression";
import { atom, LEVELS, Level, type Written } from "./levels";
import { functionToTex, nameToTex } from "./tex-names";

const SIGNS: Partial<Record<Operator, string>> = {
  "<=": "\\le",
  ">=": "\\ge",
  "===": "=",
  "!==": "\\ne",
  "&&": "\\land",
  "||": "\\lor",
};

const CONSTANTS = new Map([
  ["PI", "\\pi"],
  ["E", "e"],
]);

const bracketed = (text: string): string => `\\left(${text}\\right)`;
const within = (level: number, part: Written): string =>
  part.level < level ? bracketed(part.text) : part.text;

/** An expression as a textbook would set it. */
export function toTex(expression: Expression, nameOf: (index: number) => string): string {
  function condition(node: Expression): Written {
    switch (node.kind) {
      case "number":
        return numeral(node.value, node.name);
      case "variable":
        return atom(nameToTex(nameOf(node.index)));
      case "parameter":
        return atom(nameToTex(node.name));
      case "call":
        return call(node.name, node.operands.map(value));
      case "operation": {
        const { operator, operands } = node;
        if (operator === "?:") return atom(`\\begin{cases} ${cases(node)} \\end{cases}`);
        return operation(operator, operands.map(LEVELS[operator] <= Level.and ? condition : value));
      }
    }
  }

  /** A condition that is used as a number stands in Iverson's brackets. */
  function value(node: Expression): Written {
    const part = condition(node);
    return part.level <= Level.comparison ? atom(`\\left[${part.text}\\right]`) : part;
  }

  function cases(node: Expression): string {
    if (node.kind !== "operation" || node.operator !== "?:") return `${value(node).text} & \\text{otherwise}`;
    const [test, yes, no] = node.operands;
    return `${value(yes).text} & \\text{if } ${condition(test).text} \\\\ ${cases(no)}`;
  }

  return value(expression).text;
}

function numeral(value: number, name = ""): Written {
  const constant = CONSTANTS.get(name);
  if (constant) return atom(constant);
  const [digits, exponent] = String(value).replace("Infinity", "\\infty").split("e");
  if (exponent) return { text: `${digits} \\cdot 10^{${Number(exponent)}}`, level: Level.product };
  return { text: digits, level: value < 0 ? Level.prefix : Level.atom };
}

function operation(operator: Operator, [a, b]: readonly Written[]): Written {
  const level = LEVELS[operator];
  if (operator === "/") return { text: `\\frac{${a.text}}{${b.text}}`, level: Level.power };
  if (operator === "**") return { text: `${within(Level.atom, a)}^{${b.text}}`, level };
  if (operator === "negate") return { text: `-${operand(Level.product, a)}`, level };
  const left = within(level, a);
  if (operator !== "*")
    return { text: `${left} ${SIGNS[operator] ?? operator} ${operand(level + 1, b, level)}`, level };
  const right = operand(level, b);
  // Side by side, 2 and 3 would be 23, and 2 and a half would be a mixed number.
  return { text: `${left}${/^(\d|\\frac)/.test(right) ? " \\cdot " : "\\,"}${right}`, level };
}

/** In arithmetic, a minus sign does not follow another sign directly. */
function operand(level: number, part: Written, of = level): string {
  return of >= Level.sum && part.text.startsWith("-") ? bracketed(part.text) : within(level, part);
}

function call(name: string, operands: readonly Written[]): Written {
  const [a, b] = operands.map(({ text }) => text);
  const bessel = /^bessel([jyik])$/.exec(name)?.[1];
  if (bessel) return atom(`${bessel.toUpperCase()}_{${a}}${bracketed(b)}`);
  switch (name) {
    case "pow":
      return operation("**", operands);
    case "exp":
      return { text: `e^{${a}}`, level: Level.power };
    case "factorial":
      return { text: `${within(Level.atom, operands[0])}!`, level: Level.power };
    case "sqrt":
      return atom(`\\sqrt{${a}}`);
    case "cbrt":
      return atom(`\\sqrt[3]{${a}}`);
    case "abs":
      return atom(`\\left|${a}\\right|`);
    case "floor":
    case "ceil":
      return atom(`\\left\\l${name} ${a}\\right\\r${name}`);
    default:
      return atom(functionToTex(name) + bracketed(operands.map(({ text }) => text).join(", ")));
  }
}
