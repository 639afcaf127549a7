import { nextTerm, type Recurrence, recurrenceOf, slowestRatio, sumBeyond } from "./linear-prediction.js";

/** A number, and a bound on its error. */
export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/**
 * A series is taken to be a sum of at most this many geometric ones.
 * Lower: a mixture is not summed to full accuracy.
 * Higher: beside a limit other than 0, doubles have no room for the shells.
 */
const HIGHEST_ORDER = 5;
/** So many terms fix one ratio, and test it twice. */
export const FEWEST_TERMS = 4;
/** So many terms fix a recurrence of the highest order, and test it twice. */
export const ENOUGH_TERMS = 2 * HIGHEST_ORDER + 2;
/**
 * Whatever the tolerance, a sum is believed only if it settles to this share of its size.
 * Lower: true sums take longer to reach it. Higher: a rough sum takes over an end that the mesh could have resolved.
 */
export const CONVINCING = 1e-8;
/**
 * Terms that fall by less than this share in a step may be those of 1/k, whose ratio creeps up to 1. Their ratio must
 * then hold steady, to the square of this times the fall.
 * Lower: such a series escapes the test, and gets a sum. Higher: it passes the test.
 */
export const SLOW_FALL = 0.1;

/**
 * The sum to infinity of a series that starts with these terms, if they show it to be a sum of geometric ones that all
 * decay. The terms may grow noisy toward the end: the best stretch is continued, and the rest must agree with it.
 */
export function sumToInfinity(terms: readonly Estimate[]): Estimate | undefined {
  let best: Estimate | undefined;
  // Terms in pairs fall faster, which magnifies their errors less.
  for (const series of [terms, inPairs(terms)]) {
    for (let order = 1; order <= HIGHEST_ORDER; order++) {
      for (let end = 2 * order + 2; end <= series.length; end++)
        best = continued(series, order, end, best?.error) ?? best;
    }
  }
  return best;
}

function inPairs(terms: readonly Estimate[]): Estimate[] {
  return Array.from({ length: terms.length >> 1 }, (_, k) => total(terms.slice(2 * k, 2 * k + 2)));
}

export function total(terms: readonly Estimate[]): Estimate {
  return terms.reduce((sum, { value, error }) => ({ value: sum.value + value, error: sum.error + error }), {
    value: 0,
    error: 0,
  });
}

/** The sum by the recurrence of the terms just before `end`, if it is credible and better than `toBeat`. */
function continued(
  terms: readonly Estimate[],
  order: number,
  end: number,
  toBeat = Infinity,
): Estimate | undefined {
  const values = terms.map(({ value }) => value);
  const windowTo = (last: number): number[] => values.slice(last - 2 * order, last);
  const beyond = (window: readonly number[]): number => sumBeyond(recurrenceOf(window), window);
  const window = windowTo(end);
  const remainder = beyond(window);

  // The same sum from one term and two terms earlier shows what the recurrence leaves out.
  const drift =
    Math.abs(beyond(windowTo(end - 1)) - values[end - 1] - remainder) +
    Math.abs(beyond(windowTo(end - 2)) - values[end - 2] - values[end - 1] - remainder);
  const head = total(terms.slice(0, end));
  if (!(head.error + drift < toBeat)) return undefined;
  const recurrence = recurrenceOf(window);
  const ratio = slowestRatio(recurrence);
  const fall = 1 - ratio;
  const earlierRatio = (): number => slowestRatio(recurrenceOf(windowTo(end - 2)));
  if (fall === 0 || (fall < SLOW_FALL && !(Math.abs(ratio - earlierRatio()) < fall * SLOW_FALL ** 2)))
    return undefined;

  // The errors of the terms are independent.
  const shifts = window.map(
    (_, i) =>
      beyond(window.map((value, j) => (j === i ? value + terms[end - 2 * order + i].error : value))) -
      remainder,
  );
  const error = head.error + 2 * Math.hypot(...shifts) + drift * Math.max(1, 1 / (1 - ratio * ratio));
  if (!(error < toBeat) || !foretells(recurrence, window, terms.slice(end), error)) return undefined;
  return { value: head.value + remainder, error };
}

function foretells(
  recurrence: Recurrence,
  window: readonly number[],
  later: readonly Estimate[],
  slack: number,
): boolean {
  const predicted = [...window];
  return later.every(({ value, error }) => {
    predicted.push(nextTerm(recurrence, predicted));
    return Math.abs(predicted[predicted.length - 1] - value) <= 4 * error + slack;
  });
}
