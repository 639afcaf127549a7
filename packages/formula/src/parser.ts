import { refuseAmbiguity } from "./ambiguity";
import { BRACKETS } from "./brackets";
import { call, isCondition, isNumber, number, operation, varies } from "./build";
import { type Callee, inverseOf, takesBareArgument } from "./callees";
import { logarithm, readCall } from "./calls";
import { Cursor, isNumeral } from "./cursor";
import type { Reason, Span } from "./error";
import type { Expression, Operator } from "./expression";
import { IMPLIED_TIMES, type Syntax } from "./syntax";
import { isTex } from "./tex";
import { E, PI } from "./vocabulary";
import type { Word } from "./words";

const OPERATORS_BY_SIGN = new Map<string, Operator>([
  [IMPLIED_TIMES, "*"],
  ["^", "**"],
  ["==", "==="],
  ["!=", "!=="],
  ["and", "&&"],
  ["or", "||"],
]);
const toOperator = (sign: string): Operator => OPERATORS_BY_SIGN.get(sign) ?? (sign as Operator);

const FUNCTIONS_BY_BRACKET = new Map([
  ["|", "abs"],
  ["‹", "abs"],
  ["⌊", "floor"],
  ["⌈", "ceil"],
]);

/** Groups the words of a formula by recursive descent, and refuses what can be grouped in two ways. */
export function parse(text: string, words: readonly Word[]): Expression {
  const cursor = new Cursor(text, words);
  const { expression } = new Parser(cursor).conditional();
  const surplus = cursor.peek();
  if (surplus) throw cursor.surplus(surplus);
  return expression;
}

/** One method for each level of precedence, loosest first. */
class Parser {
  /** Whether a closing bar has been followed by a factor, so that it might have been an opening one. */
  private hasDoubtfulBar = false;

  constructor(private readonly cursor: Cursor) {}

  conditional(): Syntax {
    const { cursor } = this;
    const first = this.disjunction();
    if (cursor.sees("?"))
      return this.choice(
        first,
        first,
        cursor.enclose(() => this.conditional()),
      );
    if (!cursor.accept("if")) return first;
    const word = cursor.previous;
    const test = this.disjunction();
    if (!cursor.accept("else"))
      throw cursor.mistake('This "if" has no "else". Write condition ? value : otherwise.', word);
    return this.choice(first, test, first);
  }

  private choice(from: Span, test: Syntax, yes: Syntax): Syntax {
    const children = [test, yes, this.conditional()];
    return this.node(
      "conditional",
      from,
      children,
      operation("?:", ...children.map((child) => child.expression)),
    );
  }

  private disjunction(): Syntax {
    const { cursor } = this;
    let left = this.conjunction();
    while (cursor.accept("or") || (!cursor.isBetweenBars && cursor.accept("||")))
      left = this.binary("or", left, this.conjunction());
    return left;
  }

  private conjunction(): Syntax {
    let left = this.comparisons();
    while (this.cursor.accept("and")) {
      const word = this.cursor.previous;
      left = this.binary("and", left, this.comparisons());
      // Between numbers, a single & works on their bits.
      if (
        this.cursor.slice(word) === "&" &&
        !left.children.every(({ expression }) => isCondition(expression))
      ) {
        throw this.cursor.mistake('"&" only joins conditions. Write "and" between them.', word);
      }
    }
    return left;
  }

  /** `a < b < c` means `a < b and b < c`, as in mathematics. */
  private comparisons(): Syntax {
    const operands = [this.sum()];
    const links: Expression[] = [];
    while (this.cursor.sees("<", "<=", ">", ">=", "==", "!=")) {
      const operator = toOperator(this.cursor.take().spelling);
      operands.push(this.sum());
      links.push(operation(operator, ...operands.slice(-2).map((each) => each.expression)));
    }
    if (links.length === 0) return operands[0];
    const all = links.reduce((left, right) => operation("&&", left, right));
    const node = this.node(links.length > 1 ? "comparisons" : "operator", operands[0], operands, all);
    // Each inner operand appears twice in the result, so chains within chains would grow exponentially.
    if (links.length > 1 && operands.some(containsChain)) {
      throw this.cursor.mistake('One chain of comparisons is inside another. Join them with "and".', node);
    }
    return node;
  }

  private sum(): Syntax {
    let left = this.product();
    while (this.cursor.sees("+", "-")) left = this.binary(this.cursor.take().spelling, left, this.product());
    return left;
  }

  private product(): Syntax {
    const { cursor } = this;
    for (let left = this.signed(); ; ) {
      if (cursor.sees("*", "/")) left = this.binary(cursor.take().spelling, left, this.signed());
      else if (cursor.seesFactor()) left = this.impliedProduct(left);
      else return left;
    }
  }

  private impliedProduct(left: Syntax): Syntax {
    const { cursor } = this;
    cursor.checkImpliedProduct();
    // |2|x| - 1| is surely not |2| x |-1|.
    if (this.hasDoubtfulBar && cursor.sees("|") && /^[-+]$/.test(cursor.peek(1)?.spelling ?? "")) {
      throw cursor.ambiguousBars({ start: left.start, end: cursor.take().end });
    }
    if (cursor.previous.spelling === "|" && !cursor.sees("|")) this.hasDoubtfulBar = true;
    return this.binary(IMPLIED_TIMES, left, this.signed());
  }

  private signed(): Syntax {
    const word = this.cursor.accept("+", "-", "√");
    return word ? this.prefixed(word, word.spelling) : this.power();
  }

  private prefixed(word: Word, sign: string): Syntax {
    const operand = this.signed();
    const x = operand.expression;
    return this.operator(
      sign,
      word,
      [operand],
      sign === "√" ? call("sqrt", x) : sign === "-" ? operation("negate", x) : x,
    );
  }

  private power(): Syntax {
    const { cursor } = this;
    const base = this.postfixed();
    const { spelling, start, end } = cursor.previous;
    if (!cursor.accept("^")) return base;
    if (spelling === ")" && start === end) {
      throw cursor.mistake(
        "A power of a superscript is ambiguous. Write (x^2)^3 or x^(2^3).",
        cursor.previous,
      );
    }
    return this.binary("^", base, this.signed());
  }

  private postfixed(): Syntax {
    const { cursor } = this;
    const operand = this.primary();
    const word = cursor.accept("!", "°");
    if (!word) return operand;
    if (word.spelling === "!" && cursor.sees("!")) {
      throw cursor.mistake(
        "There is no double factorial. Write (2k)!! as 2^k k!, and (2k-1)!! as (2k)!/(2^k k!).",
        cursor.take(),
      );
    }
    const x = operand.expression;
    const value =
      word.spelling === "!" ? call("factorial", x) : operation("/", operation("*", x, PI), number(180));
    return this.node("postfix", operand, [operand], value);
  }

  private primary(): Syntax {
    const { cursor } = this;
    if (cursor.sees("||")) cursor.splitFirstCharacter();
    const word = cursor.peek();
    if (!word) throw cursor.missingValue();
    if (word.kind === "function") return this.application(cursor.take(), word.callee);
    if (word.kind === "value")
      return this.node(isNumeral(word) ? "numeral" : "symbol", cursor.take(), [], word.value);
    if (BRACKETS.has(word.spelling) || word.spelling === "|") return this.brackets(word);
    if (cursor.accept("\\sqrt")) return this.root(word);
    if (!cursor.accept("\\frac", "\\binom")) throw cursor.missingValue();
    const parts = [this.texArgument(), this.texArgument()];
    const [a, b] = parts.map((part) => part.expression);
    if (word.spelling === "\\binom") return this.node("brackets", word, parts, call("binomial", a, b));
    return this.node("fraction", word, parts, operation("/", a, b));
  }

  private brackets(open: Word): Syntax {
    const { cursor } = this;
    const inside = cursor.enclose(() => this.conditional());
    const name = FUNCTIONS_BY_BRACKET.get(open.spelling);
    const node = this.node(
      "brackets",
      open,
      [inside],
      name ? call(name, inside.expression) : inside.expression,
    );
    // NumPy joins conditions with bars.
    if (open.spelling === "|" && isCondition(inside.expression)) throw cursor.ambiguousBars(node);
    const isVisible = /[[{]/.test(open.spelling) && !(open.spelling === "{" && isTex(cursor.text));
    if (isVisible && !needsGrouping(inside)) {
      const cure =
        "Use round brackets to group, floor(x) for the whole part, or mod(x, 1) for the fractional part.";
      throw cursor.mistake(`These brackets have several meanings. ${cure}`, node);
    }
    return node;
  }

  private root(word: Word): Syntax {
    const degree = this.cursor.sees("[") ? this.cursor.enclose(() => this.conditional()) : undefined;
    const radicand = this.texArgument();
    const [x, n] = [radicand.expression, degree?.expression ?? number(2)];
    const value = isNumber(n, 2) ? call("sqrt", x) : isNumber(n, 3) ? call("cbrt", x) : call("nthroot", x, n);
    return this.node("brackets", word, degree ? [degree, radicand] : [radicand], value);
  }

  /** Without braces, a command takes one digit or one symbol. */
  private texArgument(): Syntax {
    if (/^\d\d+$/.test(this.cursor.peek()?.spelling ?? "")) this.cursor.splitFirstCharacter();
    return this.primary();
  }

  /** A subscript or a power on the name of a function, which ends before the argument begins. */
  private script(): Syntax {
    const minus = this.cursor.accept("-");
    const operand = this.primary();
    // TeX sets \sin^22x as sin² 2x.
    if (
      operand.kind === "numeral" &&
      /^(?!10$)\d\d/.test(this.cursor.previous.spelling) &&
      !this.seesArguments()
    ) {
      throw this.cursor.mistake(
        "It is not clear where the argument begins. Put it in brackets, as in sin^2(2x).",
        operand,
      );
    }
    return minus ? this.operator("-", minus, [operand], operation("negate", operand.expression)) : operand;
  }

  /** A function with its argument, and with any subscript and power between them. */
  private application(word: Word, named: Callee): Syntax {
    const { cursor } = this;
    const subscript = cursor.accept("_") && this.script();
    const exponent = cursor.accept("^") && this.script();
    const power = exponent?.expression;
    const isNegative = power?.kind === "operation" && power.operator === "negate";
    const inverse = isNegative && isNumber(power.operands[0], 1) ? inverseOf(named) : undefined;
    if (exponent && isNegative && !inverse) {
      const reason = `A negative power here could mean an inverse. Write a power after the argument, as in ${word.spelling}(x)^-2, and an inverse by its name.`;
      throw cursor.mistake(reason, exponent);
    }
    const callee = inverse ?? named;
    const isBare = !this.seesArguments();
    if (isBare && callee.name === "sqrt" && !exponent && cursor.seesFactor()) return this.prefixed(word, "√");

    const isSquare = cursor.sees("[") && /^[A-Z][a-zA-Z]/.test(word.spelling);
    const parts = isBare ? [this.bareArgument(word, callee)] : this.arguments();
    const operands = parts.map((part) => part.expression);
    const place = { start: word.start, end: cursor.previous.end };
    const typed = parts.map((part) => cursor.slice(part));
    const site = { callee, spelling: word.spelling, isSquare, operands, typed, written: cursor.slice(place) };
    const value = subscript ? withSubscript(callee, subscript.expression, operands) : readCall(site);
    if (typeof value === "string") throw cursor.mistake(value, place);
    const children = [subscript ?? [], exponent ?? [], parts].flat();
    return this.node(
      isBare ? "bare call" : "call",
      word,
      children,
      power && !inverse ? operation("**", value, power) : value,
    );
  }

  private seesArguments(): boolean {
    const { cursor } = this;
    return cursor.sees("(", "[", "\\{") || (cursor.sees("{") && cursor.wrapsRoundBrackets());
  }

  private arguments(): Syntax[] {
    const { cursor } = this;
    if (cursor.sees("{")) return cursor.enclose(() => this.arguments());
    return cursor.enclose(() => {
      const parts = [this.conditional()];
      while (cursor.accept(",")) parts.push(this.conditional());
      return parts;
    });
  }

  /** The `2πx` of `sin 2πx`: names side by side, up to a space after the variable. */
  private bareArgument(word: Word, callee: Callee): Syntax {
    const { cursor } = this;
    if (!takesBareArgument(callee) || !(cursor.seesFactor() || cursor.sees("-", "|"))) {
      throw cursor.mistake(bracketsNeeded(word, callee), word);
    }
    const [first, second] = [cursor.peek(), cursor.peek(1)];
    if (
      word.spelling === "log" &&
      first &&
      isNumeral(first) &&
      second?.kind === "value" &&
      first.end < second.start
    ) {
      const [base, x] = [first.spelling, cursor.slice(second)];
      throw cursor.mistake(`This number may be a base. Write log_${base}(${x}) or log(${base}*${x}).`, first);
    }
    const isBraced = cursor.sees("{");
    let argument = this.signed();
    if (isBraced && argument.sign === "^") {
      const [base, name] = [cursor.slice(argument.children[0]), cursor.slice(word)];
      const power = cursor.text.slice(argument.children[0].end, argument.end);
      throw cursor.mistake(
        `This can be read in two ways. Write ${name}(${base})${power} or ${name}(${base}${power}).`,
        argument,
      );
    }
    for (let next = cursor.peek(); next?.kind === "value"; next = cursor.peek()) {
      const isExponential = next.value === E && cursor.peek(1)?.spelling === "^";
      const isApart = varies(argument.expression) && next.start > argument.end;
      if (isExponential || isApart || argument.kind === "bare call") break;
      argument = this.impliedProduct(argument);
    }
    return argument;
  }

  private binary(sign: string, left: Syntax, right: Syntax): Syntax {
    return this.operator(
      sign,
      left,
      [left, right],
      operation(toOperator(sign), left.expression, right.expression),
    );
  }

  private operator(sign: string, from: Span, children: Syntax[], expression: Expression): Syntax {
    const node = { ...this.node("operator", from, children, expression), sign };
    refuseAmbiguity(this.cursor.text, node);
    return node;
  }

  /** A node that ends with the word last taken. */
  private node(kind: Syntax["kind"], { start }: Span, children: Syntax[], expression: Expression): Syntax {
    return { kind, children, expression, start, end: this.cursor.previous.end };
  }
}

function withSubscript(callee: Callee, subscript: Expression, operands: Expression[]): Expression | string {
  if (operands.length > 1) return "A function with a subscript takes 1 argument. Remove the rest.";
  return callee.name === "log" ? logarithm(operands[0], subscript) : callee.build([subscript, ...operands]);
}

function bracketsNeeded({ spelling }: Word, { name, yieldsName }: Callee): Reason {
  if (name === "mod") return "mod is a function: write mod(a, b).";
  if (name === "if") return "Write a condition as x > 0 ? 1 : 0.";
  const reason = `The function ${spelling} needs brackets around its argument: write ${spelling}(…).`;
  if (name !== "gamma" || yieldsName) return reason;
  return { before: `${reason} For a number, `, what: spelling, after: "." };
}

function containsChain(node: Syntax): boolean {
  return node.kind === "comparisons" || node.children.some(containsChain);
}

/** `[1 + x]` and `[f(x)]` only group, where `[x]` and `{1/x}` may be the whole and the fractional part. */
function needsGrouping({ kind, sign, children, expression }: Syntax): boolean {
  if (kind === "call" || kind === "bare call" || isCondition(expression)) return true;
  return (children.length === 2 && (sign === "+" || sign === "-")) || children.some(needsGrouping);
}
