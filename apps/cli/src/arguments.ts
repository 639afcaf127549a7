import type { Command } from "commander";
import { REPEAT_OVER, REPEAT_SET, UsageError } from "./wording.js";

const OPERANDS = 3;

/** The flags that may be repeated, each with the cure for several values after one of them. */
const REPEATABLE = new Map([
  ["--set", REPEAT_SET],
  ["--over", REPEAT_OVER],
  ["--points", "--points: Separate them with commas and no spaces, as in --points 0.2,0.3."],
]);

/** What other integrators call our flags. By spelling alone, commander would suggest the wrong ones. */
const FOREIGN_FLAGS: readonly (readonly [RegExp, string])[] = [
  [/^--(tol|tolerance|eps)$/, "--rel-tol or --abs-tol"],
  [/^--(epsabs|atol)$/, "--abs-tol"],
  [/^--(epsrel|rtol)$/, "--rel-tol"],
  [/^--limit$/, "--max-intervals"],
];

/**
 * Moves the formula and the limits behind a `--`. Otherwise commander would take `-x^2` and `-inf` for
 * flags; here only what starts with two dashes, or is exactly a short flag, is one.
 */
export function separateOperands(program: Command, args: readonly string[]): string[] {
  const flags: string[] = [];
  const operands: string[] = [];
  const seen = new Set<string>();
  const rest = [...args];
  let cureForSurplus: string | undefined;
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === "--") {
      operands.push(...rest.splice(0));
    } else if (arg.startsWith("--") || arg === "-h" || arg === "-V") {
      flags.push(arg);
      const [name] = arg.split("=");
      const option = program.options.find(({ long }) => long === name);
      if (!option) refuseForeignFlag(name);
      // Commander refuses an unknown flag, with a better cause than the operands could give.
      if (!option) return flags;
      if (!option.required) continue;
      if (seen.has(name) && !REPEATABLE.has(name)) throw new UsageError(`${name} is given twice.`);
      seen.add(name);
      if (arg === name) flags.push(takeValue(rest, option.flags));
      if (rest.length > 0 && !rest[0].startsWith("--")) cureForSurplus ??= cureIfSecondValue(name, rest[0]);
    } else {
      operands.push(arg);
    }
  }
  // With --over or --data there are fewer to expect, and a surplus is refused in other words.
  if (operands.length > OPERANDS && !seen.has("--over") && !seen.has("--data")) {
    const received = operands.map((operand) => JSON.stringify(operand)).join(" ");
    throw new UsageError(
      cureForSurplus ??
        `expected FORMULA A B, but received ${received}. Put the formula in quotes, and start a flag with --.`,
    );
  }
  return [...flags, "--", ...operands];
}

function refuseForeignFlag(name: string): void {
  const ours = FOREIGN_FLAGS.find(([pattern]) => pattern.test(name))?.[1];
  if (ours) throw new UsageError(`unknown option '${name}'. Use ${ours}.`);
}

/** The cure, if what follows the value of a repeatable flag looks like another such value. */
function cureIfSecondValue(name: string, next: string): string | undefined {
  const looksAlike = name === "--points" ? /^(-?[\d.]|-?pi|,)/.test(next) : next.includes("=");
  return looksAlike ? REPEATABLE.get(name) : undefined;
}

function takeValue(rest: string[], usage: string): string {
  const value = rest.shift();
  if (value === undefined || value.startsWith("--")) throw new UsageError(`${usage} is missing its value.`);
  return value;
}
