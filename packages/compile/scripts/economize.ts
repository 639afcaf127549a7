import { Decimal } from "decimal.js";

/** Enough digits that the cancellation among the coefficients of a Chebyshev polynomial costs nothing. */
export const Precise = Decimal.clone({ precision: 100 });

/** At the widest range in use, the Taylor terms beyond these are below 1e-28. */
const TAYLOR_TERMS = 48;

/**
 * Lanczos's economization: the shortest polynomial that stays within `error` of a power series on a range.
 * Each step trades the highest term for a Chebyshev polynomial, so the result is close to the minimax one.
 *
 * @param term The coefficient of zⁿ in the series.
 * @returns The coefficients of 1, z, z², …
 */
export function economize(term: (n: number) => Decimal, from: number, to: number, error: number): number[] {
  const chebyshev = chebyshevPolynomials(from, to);
  let series = Array.from({ length: TAYLOR_TERMS }, (_, n) => term(n));
  let spent = 0;
  for (let n = TAYLOR_TERMS - 1; ; n--) {
    const amplitude = series[n].div(chebyshev[n][n]);
    spent += amplitude.abs().toNumber();
    if (spent > error) return series.map((coefficient) => coefficient.toNumber());
    series = series.slice(0, n).map((coefficient, k) => coefficient.minus(amplitude.times(chebyshev[n][k])));
  }
}

/** T₀, T₁, … of the variable that runs from −1 to 1 over the range, as polynomials in z. */
function chebyshevPolynomials(from: number, to: number): Decimal[][] {
  const width = new Precise(to).minus(from);
  const [shift, slope] = [new Precise(to).plus(from).div(width).neg(), new Precise(2).div(width)];
  const polynomials = [[new Precise(1)], [shift, slope]];
  while (polynomials.length < TAYLOR_TERMS) {
    const [before, last] = polynomials.slice(-2);
    const next = Array.from({ length: last.length + 1 }, (_, k) =>
      Precise.sum(shift.times(last[k] ?? 0), slope.times(last[k - 1] ?? 0))
        .times(2)
        .minus(before[k] ?? 0),
    );
    polynomials.push(next);
  }
  return polynomials;
}
