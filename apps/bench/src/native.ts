import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Runs a compiled program and parses the JSON that it prints. */
export type Program<Output> = (...parameters: number[]) => Output;

/** A native library to link against. */
export interface Library {
  readonly name: string;
  /** The Debian package that has it. */
  readonly debian: string;
  readonly flags: readonly string[];
}

const GSL: Library = { name: "GSL", debian: "libgsl-dev", flags: ["-lgsl", "-lgslcblas"] };

/** A JavaScript expression in C++, where 1/2 would be 0. */
export function inCpp(formula: string): string {
  return formula.replaceAll("Math.", "").replace(/(?<![\w.[])(?<!e[-+])(\d+)(?![\w.])/g, "$1.0");
}

/** The initializer of one C++ `Case`: the formula as a lambda, and then the other fields. */
export function nativeCase(formula: string, ...fields: (string | number | boolean)[]): string {
  const rest = fields.map((field) => JSON.stringify(field)).join(", ");
  return `{[](double x, void *) -> double { return ${inCpp(formula)}; }, ${rest}},\n`;
}

/** Compiles native/`source` against a library with the given cases, and lends the program to `action`. */
export function withNative<Output, Outcome>(
  source: string,
  cases: readonly string[],
  action: (program: Program<Output>) => Outcome,
  library = GSL,
): Outcome {
  const folder = mkdtempSync(join(tmpdir(), "quadkit-bench-"));
  try {
    const binary = join(folder, "native");
    writeFileSync(join(folder, "cases.inc"), cases.join(""));
    compile(fileURLToPath(new URL(`../native/${source}`, import.meta.url)), folder, binary, library);
    return action((...parameters) =>
      JSON.parse(execFileSync(binary, parameters.map(String), { encoding: "utf8" })),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function compile(source: string, includes: string, binary: string, { name, debian, flags }: Library): void {
  try {
    execFileSync("g++", ["-O2", "-I", includes, source, "-o", binary, ...flags]);
  } catch (cause) {
    throw new Error(`cannot build against ${name}; on Debian, install g++ and ${debian}`, { cause });
  }
}
