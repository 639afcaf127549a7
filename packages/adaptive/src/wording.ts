import type { Cause, Diagnosis } from "./diagnosis.js";
import { outOfIntervals, roundingPrevents, slowOrDivergent, unmet } from "./messages.js";
import { type CauseInWords, type Report, reportIn, TOLERANCE_MET, type Wording } from "./report.js";
import type { Status } from "./result.js";

/** The causes that `quad` and its forms never give. */
type Foreign =
  | "out-of-evaluations"
  | "out-of-cycles"
  | "inexact-slices"
  | "stalled-extrapolation"
  | "singular-point"
  | "thin-feature"
  | "steep-boundary"
  | "no-decay"
  | "order-dependent"
  | "statistical"
  | "bad-argument";

/** Six digits, and 0 for what is only the last double before it. */
export const brief = (x: number, digits = 6): number =>
  Math.abs(x) < 1e-305 ? 0 : Number(x.toPrecision(digits));

/** A stretch has as many digits as tell its ends apart. */
function place({ cause, where, stretch }: Diagnosis, variable?: string): string {
  const [x, a, b] = [where, ...(stretch ?? [where, where])].map(Number);
  const digits = [6, 9, 12, 15].find((count) => brief(a, count) !== brief(b, count));
  if (digits !== undefined) {
    const about = cause === "no-value" ? "about " : "";
    return `${variable ? `for ${variable} in` : "on"} ${about}[${brief(a, digits)}, ${brief(b, digits)}]`;
  }
  if (Number.isFinite(x)) return `near ${variable ?? "x"} = ${brief(x)}`;
  return `toward ${variable ? `${variable} = ` : ""}${x}`;
}

function powerLaw({ where, exponent = 0 }: Diagnosis, x = "x"): string {
  const power = brief(exponent, 3);
  if (power === 0) return "does not decay";
  if (typeof where !== "number") return `grows like distance^${power}`;
  if (!Number.isFinite(where)) return `${power > 0 ? "grows" : "falls only"} like ${x}^${power}`;
  return `grows like ${brief(where) === 0 ? x : `|${x} ${where < 0 ? "+" : "-"} ${brief(Math.abs(where))}|`}^${power}`;
}

const rounding = (why: string): string => `rounding prevents the tolerance: ${why}`;
const divergent = (place: string, why: string): string => `probably divergent${place}, where f ${why}`;
const valued = (words: string, to: number | undefined): string => (to === undefined ? "" : ` ${words} ${to}`);

/** The words of `quad` and its forms, for a programmer. */
export const WORDING: Wording = {
  place,
  causes: {
    "out-of-intervals": outOfIntervals,
    "unresolved-detail": (place, diagnosis) =>
      `${unmet(diagnosis)}, and f may have unresolved detail${place}`,
    "out-of-memory": (place, diagnosis) =>
      place
        ? `${unmet(diagnosis)}, which fill the memory budget of 1 GiB, and the error is largest${place}`
        : `${diagnosis.count} break points exceed the memory budget of 1 GiB`,
    "too-few-intervals": () => "an infinite range needs two intervals for each infinite limit",
    "too-many-waves": (place) => `f oscillates too fast${place}`,
    "too-many-peaks": () => "ever more peaks of logF turn up",
    "unsettled-wave": (place) => `f oscillates without end${place}, and its integral does not settle`,
    "changing-wave": (place) => `the oscillation of f changes${place}, after too many waves to follow`,
    "pulse-train": (place) => `f has several narrow pulses${place}, and may have more than a search can find`,

    rounding: roundingPrevents,
    "cancelling-integral": () => rounding("the integral nearly cancels"),
    "cancelling-formula": (place) => rounding(`f cancels to noise${place}`),
    noise: (place) => rounding(`f is noisy${place}, or has very many small jumps`),
    "only-noise": (place) => rounding(`f is nothing but noise${place}`),
    underflow: (place) => `f underflows${place}, and has too few digits there`,
    "slow-convergence": (place) => rounding(`the integral converges very slowly${place}`),
    "endless-wave": (place) => rounding(`f oscillates without end${place}`),
    "no-derivative": (_, { argument }) =>
      `the integral has no derivative by ${argument} here, or none that rounding leaves`,
    "empty-range": (place) => `no double lies between the limits${place}, so f cannot be sampled`,
    "large-logarithm": (place, { found = 0 }) => rounding(`logF is about ${found.toPrecision(3)}${place}`),

    "finer-than-doubles": (place) => `f varies${place} on a finer scale than doubles have`,
    "narrow-peak": (place) => `logF has a peak${place} that is too narrow to resolve`,

    "power-law": (place, diagnosis, variable) => divergent(place, powerLaw(diagnosis, variable)),
    "slow-or-divergent": slowOrDivergent,
    "slow-into-noise": (place) => divergent(place, "falls too slowly and then cancels to noise"),
    "undamped-wave": (place) =>
      divergent(place, "oscillates, and the swing of its integral does not die away"),
    "unbounded-growth": (place) => divergent(place, "shows no sign of an integral before it overflows"),
    "jump-at-pole": (place) =>
      divergent(place, "jumps, and there is no principal value unless f is continuous at the pole"),

    "no-value": (place, { found }) =>
      `f ${found === 0 ? "overflows to 0" : Number.isNaN(found) ? "is NaN" : found ? "is infinite" : "is not finite at some points"}${place}`,
    overflow: (place) => `the integral overflows${place}`,

    "only-zeros": () => "f was 0 at every point of a wide search",
    "rounding-level": () =>
      "the tolerance is met: the error is at rounding level, which is the default absTol",
  } satisfies Record<Exclude<Cause, Foreign>, CauseInWords>,
  cures: {
    "raise-max-intervals": ({ to }) => `raise maxIntervals${valued("to", to)}`,
    "loosen-rel-tol": ({ to }) => `loosen relTol${valued("to", to)}`,
    "give-abs-tol": ({ to }) => `give absTol${valued("of", to) || " if the integral may be zero"}`,
    "add-points": () => "pass jumps and peaks in points",
    "point-at-peak": () => "if it has a narrow peak, pass its place in points",
    "sine-weight": () =>
      "if it is a sine times a smooth factor, take the sine out of f and pass it as a weight",
    "cauchy-weight": () => "for a principal value, take the pole out of f and pass it as a cauchy weight",
    "algebraic-weight": () => "pass a known power or logarithm as an algebraic weight",
    "integrate-in-parts": () => "integrate the range in parts",
    "narrow-range": () => "narrow the range",
    "move-to-zero": () => "move that point to 0",
    "change-variable": () => "change the variable",
    "give-value": () => "write f so that it has a value there",
    "avoid-cancellation": () => "write f so that it does not cancel there, as with expm1 or log1p",
    "separate-drift": () => "integrate the part of f that does not oscillate on its own",
    "scale-up": () => "scale it up",
    "scale-down": () => "scale it down",
    "take-logarithm": (_, { cause }) =>
      cause === "no-value"
        ? "if a factor of it overflows, give the logarithm of f to quadLog"
        : `${cause === "only-zeros" ? "if it underflows, " : ""}give its logarithm to quadLog`,
    "drop-constants": () => "leave its constant terms out",
    "check-formula": () => "check the formula and the limits",
  },
};

/** The fields of a result that tell of a diagnosis, with only the cures that the wording has. A plain success has none. */
export function report(status: Status, found: Diagnosis | undefined, wording: Wording = WORDING): Report {
  return found === undefined ? { status, message: TOLERANCE_MET } : reportIn(wording, status, found);
}
