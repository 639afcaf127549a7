import { FormulaError, parseConstant } from "@quadkit/formula";

/** A number whose later digits are left out, as in `1.25…` and `1.25…e-9`. */
const SHORTENED = /(-?\d+\.\d+…(?:e[-+]?\d+)?)/;
const NUMBER = String.raw`(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)`;

/** A value, then perhaps a remark that begins with punctuation and does not go on with another number. */
const RESULT =
  /^("(?:[^"\\]|\\.)*"|\[.*\]|\{.*\}|-?[\d.]+…?(?:e[-+]?\d+)?|-?Infinity|NaN|true|false|undefined)(?:(?:[,;:]| =) (?![-\d])(.*)| \(.*)?$/;

/**
 * Whether `actual` is the text shown. A shortened number must be within one unit of its last place,
 * and any other `…` stands for anything.
 */
export function matches(shown: string, actual: string): boolean {
  const parts = shown.trim().split(SHORTENED);
  const pattern = parts.map((part, i) => (i % 2 ? NUMBER : part.split("…").map(quoted).join(".*?")));
  const found = new RegExp(`^${pattern.join("")}$`, "s").exec(actual.trim());
  return found?.slice(1).every((number, i) => hasDigits(parts[2 * i + 1], Number(number))) ?? false;
}

const quoted = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

function hasDigits(shortened: string, value: number): boolean {
  const [digits, exponent] = shortened.split("…");
  const lastPlace = Number(exponent.slice(1)) - digits.split(".")[1].length;
  return Math.abs(value - Number(digits + exponent)) < 10 ** lastPlace;
}

/** Checks a comment that shows a result against what the code gives. */
export function checkResult(comment: string, value: unknown): void {
  const [, shown, remark] = RESULT.exec(comment.replace(/^−/, "-")) ?? [];
  if (shown === undefined) throw new Error(`"${comment}" is not a result; put a remark above its line`);
  if (!matches(shown, display(value))) throw new Error(`shows ${shown}, but gives ${display(value)}`);
  const exact = closedForm(remark ?? "");
  if (exact !== undefined && !matches(shown, String(exact))) {
    throw new Error(`shows ${shown}, but its closed form is ${exact}`);
  }
}

function closedForm(remark: string): number | undefined {
  try {
    return parseConstant(remark.replace(/^which is /, "")).value();
  } catch (error) {
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}

/** A value as one would write it in code, on one line. */
function display(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value) || value instanceof Float64Array) return `[${[...value].map(display).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const entries = Object.entries(value).map(([key, entry]) => `${key}: ${display(entry)}`);
  return `{ ${entries.join(", ")} }`;
}
