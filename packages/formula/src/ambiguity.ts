import { FormulaError } from "./error";
import { IMPLIED_TIMES, isNumeral } from "./grammar";
import type { Syntax } from "./syntax";
import { E } from "./vocabulary";

type Readings = readonly [string, string];

/** Refuses an operation that careful readers would group in different ways, and spells out both. */
export function refuseAmbiguity(text: string, node: Syntax): void {
  const readings = rivalReadings(text, node);
  if (readings) {
    throw new FormulaError(`This can be read in two ways. Write ${readings.join(" or ")}.`, text, node);
  }
}

function rivalReadings(text: string, node: Syntax): Readings | undefined {
  const [left, right] = node.children;
  const sign = signOf(node);
  if (sign === IMPLIED_TIMES) return readingsOfProduct(text, left, right);

  if (sign === "√" && signOf(left) === "^") {
    const base = slice(text, left.children[0]);
    return [`sqrt(${slice(text, left)})`, `sqrt(${base})${text.slice(left.children[0].end, left.end)}`];
  }
  // Nobody raises to the first power on purpose: x^1/2 is a root with its brackets forgotten.
  if (sign === "/") {
    const power = rightEdge(left).find((part) => signOf(part) === "^");
    if (power && /^[-−]?1$/.test(slice(text, power.children[1])) && isPlainNumber(right)) {
      return groupings(text, left, power, "/", right);
    }
  }
  return undefined;
}

/** In `1/2x`, `e^2x` and `√2x`, the last operand on the left could take in the factor that follows it. */
function readingsOfProduct(text: string, left: Syntax, factor: Syntax): Readings | undefined {
  const isSpaced = left.end < factor.start;
  const rival = rightEdge(left).find((part) => couldTakeIn(part, factor, isSpaced));
  return rival && groupings(text, left, rival, "*", factor);
}

function couldTakeIn(operation: Syntax, factor: Syntax, isSpaced: boolean): boolean {
  const sign = signOf(operation);
  if (sign === "/") return true;
  const operand = withoutSigns(lastChild(operation));
  if (operand.kind === "brackets") return false;

  // e^-x sin(x) and √x log(x): a space and a function clearly begin a new factor.
  const factorBase = signOf(factor) === "^" ? factor.children[0] : factor;
  if (isSpaced && factorBase.kind === "call") return false;
  if (sign === "√") return signOf(factor) !== "√";
  if (sign !== "^") return false;

  // The exponent of an exponential is often a product: e^2x, e^-k t, 2^n(x+1).
  const base = operation.children[0];
  if (isPlainNumber(base) || isEulersNumber(base)) return true;
  // That of a power is not: x^a (1-x)^b, x^2(x+1) and x^2sin(x) are clear, but x^2k and x^a(1-x) are not.
  return !isSpaced && (!isPlainNumber(operand) || factor.kind === "symbol");
}

/** `left sign right` with `right` kept outside the operation that ends `left`, and with it taken inside. */
function groupings(text: string, left: Syntax, operation: Syntax, sign: string, right: Syntax): Readings {
  const operand = lastChild(operation);
  const upTo = (part: Syntax) => text.slice(left.start, part.start);
  const tail = sign + slice(text, right);
  return [
    `${upTo(operation)}(${slice(text, operation)})${tail}`,
    `${upTo(operand)}(${slice(text, operand)}${tail})`,
  ];
}

/** The operations that end where `node` ends, outermost first. */
function rightEdge(node: Syntax): Syntax[] {
  const edge: Syntax[] = [];
  for (let part = node; part.kind === "operator"; part = lastChild(part)) edge.push(part);
  return edge;
}

function withoutSigns(node: Syntax): Syntax {
  const isSigned = node.children.length === 1 && (signOf(node) === "-" || signOf(node) === "+");
  return isSigned ? withoutSigns(node.children[0]) : node;
}

function signOf(node: Syntax): string | undefined {
  return node.kind === "operator" ? node.words[0].spelling : undefined;
}

function isPlainNumber({ kind, words }: Syntax): boolean {
  return kind === "symbol" && isNumeral(words[0]);
}

function isEulersNumber({ words: [word] }: Syntax): boolean {
  return word.kind === "value" && word.value === E;
}

function lastChild({ children }: Syntax): Syntax {
  return children[children.length - 1];
}

function slice(text: string, { start, end }: Syntax): string {
  return text.slice(start, end);
}
