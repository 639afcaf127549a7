import type { Problem } from "../problem.js";
import type { Curve } from "./curve.js";
import type { Span } from "./span.js";

/** More periods than this would only fill the plot with ink. */
const MOST_PERIODS = 100;

/** The function to draw, and the words for its axis. */
export function curveToDraw(problem: Problem, g: Curve, [from, to]: Span): { curve: Curve; label: string } {
  const { a, b, weight } = problem;
  const label = "integrand × weight";
  switch (weight?.kind) {
    case undefined:
      return { curve: g, label: "integrand" };
    case "cos":
    case "sin": {
      const { kind, omega } = weight;
      if (Math.abs(omega) * (to - from) > 2 * Math.PI * MOST_PERIODS) {
        return { curve: g, label: "integrand, without its weight (too fast to draw)" };
      }
      return { curve: (x) => g(x) * Math[kind](omega * x), label };
    }
    case "cauchy":
      return { curve: (x) => g(x) / (x - weight.pole), label };
    case "algebraic": {
      const { alpha, beta, log } = weight;
      const left = endFactor(a, alpha, log === "left" || log === "both");
      const right = endFactor(b, beta, log === "right" || log === "both");
      return { curve: (x) => g(x) * left(x) * right(x), label };
    }
  }
}

function endFactor(end: number, exponent: number, hasLog: boolean): Curve {
  return (x) => {
    const distance = Math.abs(x - end);
    return distance ** exponent * (hasLog ? Math.log(distance) : 1);
  };
}
