import type { FormulaError } from "@quadkit/formula";
import { type Cure, classicalWording, type Result, report, WORDING, type Wording } from "quadkit/adaptive";
import type { Method } from "./problem.js";

/** The library advises a programmer. This is how a command or a form does it, in terms of its own inputs. */
export interface Vocabulary {
  readonly relTol: string;
  readonly absTol: string;
  readonly points: string;
  /** Its words for the other cures that need an input. One that has none, for this method, is not offered. */
  cures(method: Method): Wording["cures"];
  /** For "set `what` as a parameter". */
  setParameter(what: string): string;
}

/** The cures that change only the formula or the limits, and so keep the library's words. */
const IN_THE_FORMULA: readonly Cure["kind"][] = [
  "integrate-in-parts",
  "narrow-range",
  "move-to-zero",
  "change-variable",
  "follow-with-limits",
  "give-value",
  "avoid-cancellation",
  "separate-drift",
  "scale-up",
  "scale-down",
  "check-formula",
];

/** The wording of a command or a form: the causes as the routine words them, and its own cures. */
export function wordingIn(vocabulary: Vocabulary, routine: Wording, method: Method = "auto"): Wording {
  const { relTol, absTol, points } = vocabulary;
  return {
    ...routine,
    cures: {
      ...Object.fromEntries(IN_THE_FORMULA.map((kind) => [kind, routine.cures[kind]])),
      "loosen-rel-tol": ({ to }, { count }) =>
        method === "qawf" && count !== undefined
          ? "loosen the tolerance"
          : `loosen ${relTol}${to === undefined ? "" : ` to ${to}`}`,
      "give-abs-tol": ({ to }) =>
        `give ${absTol} ${to === undefined ? "if the integral may be zero" : `of ${to}`}`,
      "add-points": () => `pass jumps and peaks in ${points}`,
      "point-at-peak": () => `if it has a narrow peak, pass its place in ${points}`,
      // With no quadLog, this helps only where one factor or term is to blame.
      "take-logarithm": (_, { cause }) => {
        if (cause === "no-value")
          return "if a factor of it overflows, write the formula as exp of its logarithm";
        return cause === "only-zeros" ? "if it underflows, add a constant to its exponent" : undefined;
      },
      ...vocabulary.cures(method),
    },
    causes: {
      ...routine.causes,
      // The only causes that name an option.
      "rounding-level": () =>
        `the tolerance is met: the error is at rounding level, which is the default ${absTol}`,
      ...(method === "qawf" && {
        "cancelling-integral": () => `the cycles cancel, and rounding prevents ${relTol}`,
      }),
    },
  };
}

type Told = Pick<Result, "status" | "message" | "diagnosis" | "caveat">;

/** Words a result afresh from its diagnosis, of which it keeps only the cures that the wording has. */
export function retell<Outcome extends Told>(outcome: Outcome, wording: Wording): Outcome {
  const found = outcome.diagnosis ?? outcome.caveat;
  return found ? { ...outcome, ...report(outcome.status, found, wording) } : outcome;
}

/** The result of an integral in one variable, with advice that can be followed with `method`. */
export function advise<Outcome extends Told>(
  outcome: Outcome,
  vocabulary: Vocabulary,
  method: Method = "auto",
): Outcome {
  if (!outcome.diagnosis && !outcome.caveat) return outcome;
  return retell(outcome, wordingIn(vocabulary, method === "auto" ? WORDING : classicalWording(), method));
}

/** The reason for a mistake in a formula, with a cure that can be followed. */
export function reasonIn({ setParameter }: Vocabulary, { reason, parameterCure }: FormulaError): string {
  if (!parameterCure) return reason;
  const { before, opensSentence, what, after } = parameterCure;
  const cure = setParameter(what);
  return before + (opensSentence ? cure[0].toUpperCase() + cure.slice(1) : cure) + after;
}
