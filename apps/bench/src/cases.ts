import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** JSON has no infinity, so a limit may be the text "Infinity" or "-Infinity". */
export interface Integral {
  /** A JavaScript expression in x, with the names of `Math` in scope. */
  f: string;
  a: number | string;
  b: number | string;
}

/** A call of a classical routine. */
export interface ClassicalCall extends Integral {
  routine: "qags" | "qagp" | "qagi" | "qag" | "qng" | "qfour" | "qawf" | "qawc" | "qaws";
  /** As the routine takes them, except that `nodes` stands for the Kronrod rule of that size. */
  options: { absTol: number; relTol: number; nodes?: number; kind?: string; omega?: number; pole?: number };
}

/** One integrand under many weights: parameter k is `first + k * step`, a frequency or a pole. */
export interface Sweep {
  f: string;
  a: number;
  b: number;
  kind: "cos" | "sin" | "cauchy";
  /** The largest error allowed, relative to the largest value. */
  accuracy: number;
  first: number;
  step: number;
  exact: number[];
}

export interface References {
  integrals: (ClassicalCall & { exact: number })[];
  sweeps: Sweep[];
}

const FOLDER = fileURLToPath(new URL("../cases", import.meta.url));

/** Reads a file of the cases folder by name, or any other by its absolute path. */
export function readCases<Cases>(file: string): Cases {
  return JSON.parse(readFileSync(resolve(FOLDER, file), "utf8"));
}

export function caseFiles(prefix: string): string[] {
  return readdirSync(FOLDER).filter((name) => name.startsWith(prefix) && name.endsWith(".json"));
}
