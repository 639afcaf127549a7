import { compile } from "@quadkit/compile";
import { type CubatureResult, cubature } from "quadkit";
import { brief } from "./report.js";
import { bestTimes, timer } from "./timing.js";

/** How much dearer an evaluation may be in the longer run. Quadratic work would make it ten times. */
export const MOST_SLOWDOWN = 1.5;

const ROUNDS = 5;
const SHORT_RUN = 250_000;

/** Each has a kink, so that its cost rises steadily as the tolerance tightens, in a dimension that keeps it to one method. */
const KINKED = [
  { method: "cells", dimension: 4, formula: "abs(x0 + x1 - 0.7)^3 exp(x2 + x3)" },
  { method: "sobol", dimension: 10, formula: "abs(x0 + x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 - 5)" },
] as const;

/** Times each method on a short run, and on one of about ten times the evaluations. */
export function growth() {
  return KINKED.map(({ method, dimension, formula }) => {
    const variables = Array.from({ length: dimension }, (_, axis) => `x${axis}`);
    const f = compile(formula, { variables });
    const [lower, upper] = [0, 1].map((limit) => variables.map(() => limit));
    const at = (relTol: number) => cubature(f, lower, upper, { relTol, maxEvaluations: 1e8 });
    const short = runOfAtLeast(SHORT_RUN, at, 1e-3);
    const long = runOfAtLeast(7 * short.evaluations, at, short.relTol);
    if (short.method !== method || long.method !== method) {
      throw new Error(`${formula} is no longer integrated by ${method}; choose another integrand`);
    }
    const timers = { short: timer(() => at(short.relTol)), long: timer(() => at(long.relTol)) };
    const [times] = bestTimes([timers], ROUNDS);
    const [evaluations, time] = [long.evaluations / short.evaluations, times.long / times.short];
    return {
      method,
      "times the evaluations": brief(evaluations),
      "times the time": brief(time),
      slowdown: brief(time / evaluations),
    };
  });
}

/** The length is set by the tolerance, since a run whose budget cannot suffice gives up early. */
function runOfAtLeast(evaluations: number, at: (relTol: number) => CubatureResult, loosest: number) {
  for (let relTol = loosest; relTol > Number.EPSILON; relTol /= 1.5) {
    const result = at(relTol);
    if (result.evaluations >= evaluations) return { ...result, relTol };
  }
  throw new Error(`no tolerance takes ${evaluations} evaluations; choose a harder integrand`);
}
