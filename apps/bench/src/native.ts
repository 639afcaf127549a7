import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Runs a compiled program and parses the JSON that it prints. */
export type Program<Output> = (...parameters: number[]) => Output;

/** The initializer of one C++ `Case`: the formula as a lambda, and then the other fields. */
export function nativeCase(formula: string, ...fields: (string | number | boolean)[]): string {
  // In C++, 1/2 is 0.
  const real = formula.replace(/(?<![\w.])(?<!e[-+])(\d+)(?![\w.])/g, "$1.0");
  const rest = fields.map((field) => JSON.stringify(field)).join(", ");
  return `{[](double x, void *) -> double { return ${real}; }, ${rest}},\n`;
}

/** Compiles native/`source` against GSL with the given cases, and lends the program to `action`. */
export function withNative<Output, Outcome>(
  source: string,
  cases: readonly string[],
  action: (program: Program<Output>) => Outcome,
): Outcome {
  const folder = mkdtempSync(join(tmpdir(), "quadkit-bench-"));
  try {
    const binary = join(folder, "gsl");
    writeFileSync(join(folder, "cases.inc"), cases.join(""));
    compile(fileURLToPath(new URL(`../native/${source}`, import.meta.url)), folder, binary);
    return action((...parameters) =>
      JSON.parse(execFileSync(binary, parameters.map(String), { encoding: "utf8" })),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function compile(source: string, includes: string, binary: string): void {
  try {
    execFileSync("g++", ["-O2", "-I", includes, source, "-o", binary, "-lgsl", "-lgslcblas"]);
  } catch (cause) {
    throw new Error("cannot build against GSL; on Debian, install g++ and libgsl-dev", { cause });
  }
}
