import type { Command } from "commander";
import { UsageError } from "./wording.js";

const OPERANDS = 3;
const REPEATABLE = ["--set", "--points"];

/**
 * Moves the formula and the limits behind a `--`. Otherwise commander would take `-x^2` and `-inf` for
 * flags; here only what starts with two dashes, or is exactly a short flag, is one.
 */
export function separateOperands(program: Command, args: readonly string[]): string[] {
  const flags: string[] = [];
  const operands: string[] = [];
  const seen = new Set<string>();
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === "--") {
      operands.push(...rest.splice(0));
    } else if (arg.startsWith("--") || arg === "-h" || arg === "-V") {
      flags.push(arg);
      const [name] = arg.split("=");
      const option = program.options.find(({ long }) => long === name);
      // Commander refuses an unknown flag, with a better cause than the operands could give.
      if (!option) return flags;
      if (!option.required) continue;
      if (seen.has(name) && !REPEATABLE.includes(name)) throw new UsageError(`${name} is given twice.`);
      seen.add(name);
      if (arg === name) flags.push(takeValue(rest, option.flags));
    } else {
      operands.push(arg);
    }
  }
  if (operands.length > OPERANDS) {
    const received = operands.map((operand) => JSON.stringify(operand)).join(" ");
    throw new UsageError(
      `expected FORMULA A B, but received ${received}. Put the formula in quotes, and start a flag with --.`,
    );
  }
  return [...flags, "--", ...operands];
}

function takeValue(rest: string[], usage: string): string {
  const value = rest.shift();
  if (value === undefined || value.startsWith("--")) throw new UsageError(`${usage} is missing its value.`);
  return value;
}
