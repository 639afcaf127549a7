import type { Problem } from "../problem.js";
import type { Diagnosis, Outcome, Part } from "./finding.js";

/** Six digits, and 0 for what is only the last double before it. */
export const brief = (x: number, digits = 6): number =>
  Math.abs(x) < 1e-305 ? 0 : Number(x.toPrecision(digits));

export const near = (x: number): string => (Number.isFinite(x) ? `near x = ${brief(x)}` : `toward ${x}`);

/** A stretch, with as many digits as tell its ends apart, or else its place. */
export function on({ a, b }: { a: number; b: number }): string {
  const digits = [6, 9, 12, 15].find((count) => brief(a, count) !== brief(b, count));
  return digits === undefined ? near(a) : `on [${brief(a, digits)}, ${brief(b, digits)}]`;
}

/** An integral below this share of ∫ |f| has lost its digits to cancellation. */
const CANCELLED = 1e-3;

/** A tolerance that the error does meet, with room for the mesh to come out differently. */
export function looserTolerance({ problem, size, magnitude, error }: Outcome): {
  advice: string;
  cancels: boolean;
} {
  const roundedUp = (x: number): number => Number(`1e${Math.ceil(Math.log10(4 * x))}`);
  const cancels = !problem.norm && (size < CANCELLED * magnitude || size < 40 * error);
  const advice = cancels
    ? `give absTol of ${roundedUp(error)}`
    : `loosen relTol to ${roundedUp(error / size)}`;
  return { advice, cancels };
}

export function divergent(
  where: string,
  cause: string,
  cure = "check the formula and the limits",
): Diagnosis {
  return {
    status: "divergent",
    message: `probably divergent ${where}, where f ${cause}; ${cure}`,
    unbounded: true,
  };
}

export function tooSlow(x: number, { kernel }: Problem): Diagnosis {
  const cure = x === 0 || !Number.isFinite(x) ? "change the variable" : "move that point to 0";
  const message = `probably divergent or very slowly convergent ${near(x)}; check the formula, or ${cure}`;
  return { status: "divergent", message, valueless: kernel !== undefined, unbounded: true };
}

/** The part with the most of something. */
export function withMost(parts: readonly Part[], key: "error" | "magnitude"): Part {
  return parts.reduce((most, part) => (part[key] > most[key] ? part : most));
}
