import type { Call, Interval, Polynomial, Polynomials, Result } from "@quadkit/adaptive";
import { Chart, integrateAgainst, Piece, POSITIONS, Sum } from "@quadkit/piecewise";
import { ROUNDING } from "./cells/doubles.js";
import { NODES, perNode } from "./cells/nodes.js";
import { roundoff } from "./findings/rounding.js";
import type { Problem } from "./problem.js";
import { toleranceFor } from "./tolerance.js";

// An integrand that is made of polynomials, such as a table, needs no samples and no search.

const EXACT = { status: "ok", message: "the integral of the interpolant is exact, to rounding" } as const;

export const polynomialsOf = ({ abilities }: Call, a: number, b: number): Polynomials | undefined =>
  abilities?.polynomials?.(Math.min(a, b), Math.max(a, b));

export function pieceOf({ from, to, coefficients }: Polynomial): Piece {
  const samples = perNode();
  const size = coefficients.reduce((sum, coefficient) => sum + Math.abs(coefficient), 0);
  for (let i = 0; i < NODES; i++) {
    let value = 0;
    for (let power = coefficients.length - 1; power >= 0; power--)
      value = coefficients[power] + POSITIONS[i] * value;
    samples[i] = value;
  }
  return new Piece(Chart.between(from, to), 0, samples, 2 * ROUNDING * size);
}

/** One polynomial at a time, so that memory does not grow with their number. Neighbours share an interval if need be. */
export function integratePolynomials(polynomials: Polynomials, problem: Problem): Result {
  const { kernel, sign, goal } = problem;
  const count = problem.stops.length === 0 ? 0 : polynomials.count;
  const perInterval = Math.ceil(count / goal.maxIntervals);
  const intervals: Interval[] = [];
  const sum = new Sum();
  let [value, lost, error, magnitude] = [0, 0, 0, 0];
  for (let index = 0; index < count; index++) {
    const polynomial = polynomials.at(index);
    sum.clear();
    if (kernel === undefined) addPlain(polynomial, sum);
    else integrateAgainst(kernel, pieceOf(polynomial), sum);
    const term = sign * (kernel?.oscillation === "sin" ? sum.sine : sum.value);
    // Knuth's two-sum recovers what each addition rounds away.
    const next = value + term;
    lost += value - (next - (next - value)) + (term - (next - value));
    value = next;
    const termError = sum.error + ROUNDING * sum.magnitude;
    error += termError;
    magnitude += sum.magnitude;

    if (index % perInterval === 0)
      intervals.push({ a: polynomial.from, b: polynomial.to, value: 0, error: 0 });
    const interval = intervals[intervals.length - 1];
    interval.b = polynomial.to;
    interval.value += term;
    interval.error += termError;
  }
  const ordered =
    sign > 0 ? intervals : intervals.reverse().map(({ a, b, ...rest }) => ({ a: b, b: a, ...rest }));
  const result = { value: value + lost, error, ...EXACT, evaluations: 0, intervals: ordered };
  if (!Number.isFinite(value + error))
    return {
      ...result,
      value: Number.NaN,
      error: Infinity,
      status: "non-finite",
      message: "the integral overflows; scale it down",
    };
  const size = problem.use === "integral" ? Math.abs(value) : magnitude;
  const tolerance = toleranceFor(problem, size, magnitude);
  if (error <= tolerance || problem.roundingSuffices) return result;
  return {
    ...result,
    ...roundoff({ problem, tolerance, error, size, magnitude, status: "roundoff", parts: [] }, ""),
  };
}

function addPlain({ from, to, coefficients }: Polynomial, sum: Sum): void {
  for (let power = 0; power < coefficients.length; power++) {
    const term = ((to - from) * coefficients[power]) / (power + 1);
    sum.value += term;
    sum.magnitude += Math.abs(term);
  }
}
