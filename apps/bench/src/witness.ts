import { counting } from "./integrands.js";
import { type ReliabilityCase, type Verdict, verdictOf } from "./reliability.js";
import type { Library, Side } from "./retuned.js";

/** One integral at one tolerance. */
export interface Run extends Pick<ReliabilityCase, "f" | "a" | "b" | "weight" | "exact"> {
  relTol: number;
  /** For a constant that `quad(f, a, b, options)` never uses: another expression in those, with the library in scope. */
  call?: string;
}

/** A run that is right as shipped, or flagged where doubles allow no better, and worse with a constant times a factor. */
export interface Witness extends Run {
  constant: string;
  factor: number;
  harm: Harm;
}

export type Harm = Exclude<Verdict, "right"> | "dearer";

export interface Trial {
  readonly verdict: Verdict;
  readonly evaluations: number;
}

/** A run is dearer if it takes this many times the evaluations. */
const MARKEDLY = 1.5;

export const sideOf = ({ factor }: Pick<Witness, "factor">): Side => (factor < 1 ? "Lower" : "Higher");

export function attempt(library: Library, run: Run): Trial {
  const { relTol, weight, call } = run;
  const options = { absTol: 0, relTol, onFailure: "return" as const, ...(weight && { weight }) };
  const integrate = call
    ? (new Function(...Object.keys(library), `return (f, a, b, options) => ${call};`)(
        ...Object.values(library),
      ) as Library["quad"])
    : library.quad;
  const [result, evaluations] = counting(run.f, (f) => integrate(f, Number(run.a), Number(run.b), options));
  return { verdict: verdictOf(result, run.exact, relTol), evaluations };
}

export function harmOf(shipped: Trial, changed: Trial): Harm | undefined {
  if (shipped.verdict === "wrong") return undefined;
  if (changed.verdict !== shipped.verdict) return changed.verdict === "right" ? undefined : changed.verdict;
  return changed.evaluations >= MARKEDLY * shipped.evaluations ? "dearer" : undefined;
}
