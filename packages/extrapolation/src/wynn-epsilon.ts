import { badTerm, EpsilonTable, type Extrapolated } from "./epsilon-table.js";

/**
 * Estimates the limit of a sequence by Wynn's ε algorithm. It suits alternating series and errors that
 * fall geometrically. It does not suit one-signed series such as Σ 1/k², whose error it understates.
 *
 * @param partialSums The finite list of terms of the sequence. An error estimate takes six of them.
 * @returns The best estimate of the limit as `value`, and its `error`.
 * @throws `TypeError` or `RangeError` if `partialSums` is empty or is not a list of numbers.
 * @see {@link EpsilonTable} to add the terms one at a time.
 * @example
 * let sum = 0;
 * const sums = Array.from({ length: 20 }, (_, k) => (sum += (4 * (-1) ** k) / (2 * k + 1)));
 * wynnEpsilon(sums).value; // 3.14159265…, which is π
 */
export function wynnEpsilon(partialSums: Iterable<number>): Extrapolated {
  if (typeof partialSums?.[Symbol.iterator] !== "function") {
    throw badSums(new TypeError(`partialSums must be a list of numbers, received ${String(partialSums)}`));
  }
  const table = new EpsilonTable();
  let best: Extrapolated | undefined;
  let last: number | undefined;
  for (const term of partialSums) {
    if (!Number.isFinite(term)) throw badSums(badTerm(term));
    const limit = table.add(term);
    // Terms that stood still were no limit if they move again.
    const refuted = best?.value === last && term !== last;
    if (!best || refuted || limit.error <= best.error) best = limit;
    last = term;
  }
  if (!best) throw badSums(new RangeError("partialSums must hold at least one number, received none"));
  return best;
}

/** The type of the diagnosis is in `@quadkit/adaptive`, which builds on this package. */
function badSums(error: Error): Error {
  const expected = "a list of at least one finite number";
  return Object.assign(error, {
    diagnosis: { cause: "bad-argument", argument: "partialSums", expected, cures: [] },
  });
}
