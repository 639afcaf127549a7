import { type Formula, FormulaError, parseConstantList, parseFormula, toNotation } from "@quadkit/formula";
import { type ParameterText, Scope, withoutBrackets } from "@quadkit/workbench";
import { variablesIn } from "../reading.js";

/** The names that a script gives to things of its own. */
const TAKEN =
  /^(quad|cubature|compile|parse\w+|console|error|row|share|result|whole|integrand\d*|I\d+|swept|undefined)$/;

const quote = JSON.stringify;
const bodyOf = (arrow: string): string => arrow.replace(/^\(.*?\) => /, "");

/** What the functions of one script share. */
export class Script {
  /** The names to import. */
  readonly imports = new Set<string>();
  /** The variable of the loop, if there is a sweep. */
  readonly counter: string;

  constructor(readonly swept?: string) {
    const own =
      swept && bodyOf(parseFormula(swept, { parameters: [swept] }).toJavaScript({ [swept]: 0 }).expression);
    this.counter = own && !TAKEN.test(own) ? own : "swept";
  }

  /** A call of a function that must be imported. */
  call(name: string, ...args: string[]): string {
    this.imports.add(name);
    return `${name}(${args.join(", ")})`;
  }
}

/** Writes the numbers and formulas of one integral as JavaScript. In a sweep they may use the variable of the loop. */
export class Terms {
  private readonly scope: Scope;
  /** The values of the parameters that a sweep leaves alone. */
  private readonly fixed: Readonly<Record<string, number>>;
  private readonly names: readonly string[];

  constructor(
    readonly script: Script,
    private readonly parameters: readonly ParameterText[] = [],
  ) {
    this.scope = new Scope(parameters, script.swept);
    this.fixed = this.scope.values();
    this.names = this.scope.options.parameters ?? [];
  }

  /** `2pi` as `2 * Math.PI`. A fixed number that would need an import or a parameter is written out. */
  number(text: string): string {
    const formula = parseFormula(text, this.scope.options);
    const arrow = this.asArrow(formula);
    if (arrow) return bodyOf(arrow);
    const used = formula.parameters;
    if (used.every((name) => this.isFixed(name))) return String(formula.scalar(this.fixed)(0));
    const constant = this.script.call("parseConstant", quote(text), this.parseOptions());
    return `${constant}.value(${this.values(used)})`;
  }

  list(text: string): string[] {
    const items = parseConstantList(withoutBrackets(text), this.scope.options);
    return items.map(({ expression }) => this.number(toNotation(expression).text));
  }

  /** A limit of `cubature`, which is a number or a function of the point. */
  limit(text: string, variables: readonly string[]): string {
    const formula = parseFormula(text, { ...this.scope.options, variables });
    if (variablesIn(formula.expression).size === 0) return this.number(text);
    return this.asArrow(formula) ?? this.member(this.compiled(text, variables));
  }

  /** It is compiled, since a plain function gives `quad` no hints of where a narrow peak may be. */
  compiled(text: string, variables?: readonly string[]): string {
    const isPlain = !this.needsValues(text, variables);
    const source = isPlain
      ? quote(text)
      : this.script.call("parseFormula", quote(text), this.parseOptions(variables));
    const first = (name: string) => String(this.isFixed(name) ? this.fixed[name] : 0);
    const options = [
      ...(variables && isPlain ? [`variables: ${writeNames(variables)}`] : []),
      ...(this.names.length > 0 ? [`parameters: ${writeValues(this.names, first)}`] : []),
    ];
    return this.script.call("compile", source, ...(options.length > 0 ? [`{ ${options.join(", ")} }`] : []));
  }

  /** A compiled formula at the current row of the sweep. */
  member(compiled: string): string {
    const varying = this.names.filter((name) => !this.isFixed(name));
    return varying.length > 0 ? `${compiled}.with(${this.values(varying)})` : compiled;
  }

  private isFixed(name: string): boolean {
    return Object.hasOwn(this.fixed, name);
  }

  private values(names: readonly string[]): string {
    return writeValues(names, (name) => {
      if (this.isFixed(name)) return String(this.fixed[name]);
      const definition = this.parameters.find((each) => each.name === name);
      return definition ? this.number(definition.value) : this.script.counter;
    });
  }

  /** The formula as an arrow function, if that needs nothing but `Math` and the variable of the loop. */
  private asArrow(formula: Formula): string | undefined {
    const { swept, counter } = this.script;
    if (formula.parameters.some((name) => name !== swept)) return undefined;
    const { declarations, expression } = formula.toJavaScript(swept ? { [swept]: 0 } : {});
    return declarations.every((line) => line.startsWith(`const ${counter} =`)) ? expression : undefined;
  }

  /** A sum whose limit is a parameter can be read only with that parameter's value. */
  private needsValues(text: string, variables?: readonly string[]): boolean {
    try {
      parseFormula(text, { parameters: this.names, variables });
      return false;
    } catch (error) {
      if (error instanceof FormulaError) return true;
      throw error;
    }
  }

  private parseOptions(variables?: readonly string[]): string {
    const fixed = Object.keys(this.fixed);
    const options = [
      ...(variables ? [`variables: ${writeNames(variables)}`] : []),
      `parameters: ${writeNames(this.names)}`,
      ...(fixed.length > 0 ? [`fixed: ${this.values(fixed)}`] : []),
    ];
    return `{ ${options.join(", ")} }`;
  }
}

const writeNames = (names: readonly string[]): string => `[${names.map((name) => quote(name)).join(", ")}]`;

function writeValues(names: readonly string[], write: (name: string) => string): string {
  const entries = names.map((name) => {
    const [key, value] = [/^[a-z]\w*$/i.test(name) ? name : quote(name), write(name)];
    return key === value ? key : `${key}: ${value}`;
  });
  return `{ ${entries.join(", ")} }`;
}
