import type { Diagnosis, Part } from "./finding.js";

/** Six digits, and 0 for what is only the last double before it. */
export const brief = (x: number, digits = 6): number =>
  Math.abs(x) < 1e-305 ? 0 : Number(x.toPrecision(digits));

export const near = (x: number): string => (Number.isFinite(x) ? `near x = ${brief(x)}` : `toward ${x}`);

export const on = ({ a, b }: { a: number; b: number }): string =>
  brief(a) === brief(b) ? near(a) : `on [${brief(a)}, ${brief(b)}]`;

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

/** The part with the most of something. */
export function withMost(parts: readonly Part[], key: "error" | "magnitude"): Part {
  return parts.reduce((most, part) => (part[key] > most[key] ? part : most));
}
