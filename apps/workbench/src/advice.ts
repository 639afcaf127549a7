import type { Method } from "./problem.js";

/** The library advises a programmer. These are the phrases that a command or a form must put another way. */
const PHRASES = {
  relTol: /\brelTol\b/g,
  absTol: /\babsTol\b/g,
  maxIntervals: /\bmaxIntervals\b/g,
  inPoints: /\bin points\b/,
  passSine: /\btake the sine out of f and pass it as a weight\b/,
  passPole: /\btake the pole out of f and pass it as a cauchy weight\b/,
  asEndWeight: /\bas an algebraic weight\b/,
  tryQuad: /\btry quad\b/,
  tryQagsOrQuad: /\btry qags or quad\b/,
};

/** What a command or a form says in place of each phrase of the library, in terms of its own inputs. */
export interface Wording extends Readonly<Record<keyof typeof PHRASES, string>> {
  /** For "split the range there", to a method that takes break points. */
  readonly addPoints: string;
  /** The same to `qags` and `qag`, which must give way to `qagp`. */
  readonly addPointsWithQagp: string;
  /** For "set `what` as a parameter". */
  setParameter(what: string): string;
}

/** Names and advice for which neither a command nor a form has an input. */
const COMMON: readonly (readonly [RegExp, string])[] = [
  [/\b(weight\.)?omega\b/, "the frequency"],
  [/\braise maxCycles, or /, ""],
  [/\bmaxCycles cycles\b/, "the cycles"],
  [/^quad: /, ""],
  [/; if one order is meant, nest calls of quad\b/, "; check the formula and the limits"],
  [/, or give its logarithm to quadLog\b/, ""],
  [/\bgive its logarithm to quadLog\b/, "add a constant to its exponent"],
  [/\bgive the logarithm of f to quadLog\b/, "write the formula as exp of its logarithm"],
];

/** Turns a message of the library into advice that can be followed with `method`. */
export function rewordAdvice(message: string, method: Method, wording: Wording): string {
  const phrases = Object.keys(PHRASES) as (keyof typeof PHRASES)[];
  const rules = [...COMMON, ...phrases.map((phrase) => [PHRASES[phrase], wording[phrase]] as const)];
  return rules.reduce(
    (text, [pattern, words]) => text.replace(pattern, words),
    rewordSplit(message, method, wording),
  );
}

function rewordSplit(message: string, method: Method, wording: Wording): string {
  const split = "split the range there";
  if (method === "auto" || method === "qagp") return message.replace(split, wording.addPoints);
  if (method === "qags" || method === "qag") return message.replace(split, wording.addPointsWithQagp);
  return message.replace(`; ${split}, or `, "; ").replace(`, ${split}`, "");
}

/** Turns the cure for a mistake in a formula into one that can be followed. */
export function rewordCure(reason: string, wording: Wording): string {
  return reason.replace(
    /\b([Ss])et ([^.,;"]+) as a parameter(?=[.,;])/,
    (_, initial: string, what: string) => {
      const words = wording.setParameter(what);
      return initial === "S" ? words[0].toUpperCase() + words.slice(1) : words;
    },
  );
}
