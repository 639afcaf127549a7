import { type Cause, type Cure, type Diagnosis, Tolerance } from "@quadkit/adaptive";
import { SMALLEST_DISTANCE } from "./cells/doubles.js";
import type { Outcome, Part, Verdict } from "./finding.js";
import { isFaint } from "./fit/fit.js";
import { oscillates } from "./fit/roughness.js";
import { NEGLIGIBLE } from "./levels.js";

// The verdicts and cures that several findings come to.

export const RAISE_LIMIT = { kind: "raise-max-intervals" } as const;
export const CHECK_FORMULA: Cure = { kind: "check-formula" };

/** The place of a diagnosis that fills a stretch. An endless one is placed where it starts. */
export function across({ a, b }: { a: number; b: number }): Pick<Diagnosis, "where" | "stretch"> {
  const middle = Number.isFinite(a) === Number.isFinite(b) ? a / 2 + b / 2 || 0 : Number.isFinite(a) ? a : b;
  return { where: middle, stretch: [a, b] };
}

/** A limit with room to spare for so many cells, unless a run would then take too long. */
export function limitFor(cells: number): Cure | undefined {
  const to = 10 ** Math.ceil(Math.log10(4 * cells));
  return to <= 1e6 ? { ...RAISE_LIMIT, to } : undefined;
}

export const looserTolerance = ({ size, error, magnitude }: Outcome): Cure =>
  Tolerance.looser(size, error, magnitude);

/**
 * An error that splitting cannot reduce.
 *
 * @param cures What to try before settling for less.
 */
export function roundoff(outcome: Outcome, found: Omit<Diagnosis, "cures">, ...cures: Cure[]): Verdict {
  return { status: "roundoff", diagnosis: { ...found, cures: [...cures, looserTolerance(outcome)] } };
}

/** The same where f is not at fault. */
export function rounded(outcome: Outcome): Verdict {
  const cancels = looserTolerance(outcome).kind === "give-abs-tol";
  return roundoff(outcome, { cause: cancels ? "cancelling-integral" : "rounding" });
}

export function divergent(cause: Cause, where: number, cure: Cure = CHECK_FORMULA): Verdict {
  return { status: "divergent", diagnosis: { cause, where, cures: [cure] }, unbounded: true };
}

export function tooSlow(where: number, weighted: boolean): Verdict {
  const cure: Cure =
    where === 0 || !Number.isFinite(where)
      ? { kind: "change-variable" }
      : { kind: "move-to-zero", at: where };
  return {
    status: "divergent",
    diagnosis: { cause: "slow-or-divergent", where, cures: [CHECK_FORMULA, cure] },
    valueless: weighted,
    unbounded: true,
  };
}

/** The cell is as narrow, or as far out, as doubles allow. */
export function beyondDoubles({ cell, reading }: Part, outcome: Outcome): Verdict {
  const { piece, nearGap } = reading?.lead ?? {};
  const weighted = outcome.problem.kernel !== undefined;
  // A mass that has not become negligible over the whole range of the doubles is not told from a divergent one.
  const slow = piece && nearGap && isFaint(piece) && SMALLEST_DISTANCE ** nearGap.rate > NEGLIGIBLE;
  if (slow || cell.chart.kind === "reciprocal") return tooSlow(cell.near.x, weighted);
  const at = cell.near.x;
  const cures: Cure[] = [
    { kind: "move-to-zero", at },
    { kind: "algebraic-weight" },
    looserTolerance(outcome),
  ];
  const place = nearGap ? { where: at } : across(cell);
  return { status: "bad-integrand", diagnosis: { cause: "finer-than-doubles", ...place, cures } };
}

/** The part with the most of something. */
export function withMost(parts: readonly Part[], key: "error" | "magnitude"): Part {
  return parts.reduce((most, part) => (part[key] > most[key] ? part : most));
}

export const isOscillating = ({ reading }: Part): boolean =>
  reading?.lead.complete === true && oscillates(reading.lead.ys);
