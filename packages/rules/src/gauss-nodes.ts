// The nodes of a Gauss rule are the eigenvalues of its Jacobi matrix (Golub and Welsch, 1969), but those
// are accurate only relative to the largest. So each is polished by Newton's method in twice the working
// precision, which gives small nodes and tiny weights to the last place too.

import { add, type DoubleDouble, divide, exact, productError, sqrt, sumError } from "./double-double.js";
import type { Recurrence } from "./recurrences.js";
import { tridiagonalEigenvalues } from "./tridiagonal.js";

interface GaussNode {
  readonly x: DoubleDouble;
  /** The node's weight when all add up to `mass`. Its share alone could underflow. */
  weight(mass: DoubleDouble): number;
}

/** Row k of the Jacobi matrix: above · p[k+1] = (x − diagonal) p[k] − below · p[k−1], with p[0] = 1. */
interface Row {
  readonly diagonal: DoubleDouble;
  readonly below: DoubleDouble;
  readonly inverseAbove: DoubleDouble;
}

/** What the polynomials at x say about the node close to it. */
interface NewtonStep {
  /** The distance from x to the node. */
  readonly step: number;
  /** Σ p[k]² over k < n at the node, divided `rescalings` times by LARGE². The weight is mass / Σ p[k]². */
  readonly squares: DoubleDouble;
  readonly rescalings: number;
  /** Whether the terms of second order in `step`, which are left out, are below rounding. */
  readonly converged: boolean;
}

/** 2^200. Polynomials that pass it are scaled down, exactly, long before their squares overflow. */
const LARGE = 1.6069380442589903e60;

/** A relative change that is a small fraction of the last place. */
const NEGLIGIBLE = 1e-19;

/** One step usually does; a few are needed beside a nearly non-integrable end. */
const MAX_NEWTON_STEPS = 8;

function jacobiMatrix({ a, b }: Recurrence, n: number): Row[] {
  const rows: Row[] = [];
  let below = exact(0);
  for (let k = 0; k < n; k++) {
    // Only the zeros of p[n] matter, not its scale.
    const above = k + 1 < n ? sqrt(b(k + 1)) : exact(1);
    rows.push({ diagonal: a(k), below, inverseAbove: divide(exact(1), above) });
    below = above;
  }
  return rows;
}

function eigenvalues(rows: readonly Row[]): Float64Array {
  return tridiagonalEigenvalues(
    Float64Array.from(rows, (row) => row.diagonal.hi),
    Float64Array.from(rows.slice(1), (row) => row.below.hi),
  );
}

/**
 * Runs the recurrence at x. Each `…Error` carries the rounding error of its namesake, which gives the
 * precision of double-double arithmetic without its allocations. Derivatives only scale the small step, so
 * plain doubles do for them.
 */
function newtonStep(rows: readonly Row[], x: DoubleDouble): NewtonStep {
  let p = 1;
  let pError = 0;
  let slope = 0;
  let previous = 0;
  let previousError = 0;
  let previousSlope = 0;
  let squares = 0;
  let squaresError = 0;
  let squaresSlope = 0;
  let slopeSquares = 0;
  let rescalings = 0;

  for (let k = 0; k < rows.length; k++) {
    const square = p * p;
    const total = squares + square;
    squaresError += sumError(squares, square, total) + productError(p, p, square) + pError * (2 * p + pError);
    squares = total;
    squaresSlope += 2 * (p + pError) * slope;
    slopeSquares += slope * slope;

    const { diagonal, below, inverseAbove } = rows[k];
    const shifted = x.hi - diagonal.hi;
    const shiftedError = sumError(x.hi, -diagonal.hi, shifted) + (x.lo - diagonal.lo);
    const first = shifted * p;
    const firstError = productError(shifted, p, first) + shifted * pError + shiftedError * (p + pError);
    const second = below.hi * previous;
    const secondError =
      productError(below.hi, previous, second) + below.hi * previousError + below.lo * previous;
    const difference = first - second;
    const differenceError = sumError(first, -second, difference) + (firstError - secondError);
    const nextSlope =
      (p + pError + (shifted + shiftedError) * slope - below.hi * previousSlope) * inverseAbove.hi;

    previous = p;
    previousError = pError;
    previousSlope = slope;
    p = difference * inverseAbove.hi;
    pError =
      productError(difference, inverseAbove.hi, p) +
      differenceError * inverseAbove.hi +
      difference * inverseAbove.lo;
    slope = nextSlope;

    if (Math.abs(p) > LARGE) {
      p /= LARGE;
      pError /= LARGE;
      slope /= LARGE;
      previous /= LARGE;
      previousError /= LARGE;
      previousSlope /= LARGE;
      squares /= LARGE * LARGE;
      squaresError /= LARGE * LARGE;
      squaresSlope /= LARGE * LARGE;
      slopeSquares /= LARGE * LARGE;
      rescalings++;
    }
  }

  const step = -(p + pError) / slope;
  return {
    step,
    squares: exact(squares, squaresError + step * squaresSlope),
    rescalings,
    converged: step * step * slopeSquares <= NEGLIGIBLE * squares && step * step <= NEGLIGIBLE * x.hi * x.hi,
  };
}

function polish(rows: readonly Row[], guess: number): GaussNode {
  let x = exact(guess);
  for (let steps = 1; ; steps++) {
    const { step, squares, rescalings, converged } = newtonStep(rows, x);
    x = add(x, exact(step));
    if (converged || steps === MAX_NEWTON_STEPS) {
      const weight = (mass: DoubleDouble) => {
        let share = divide(mass, squares).hi;
        for (let i = 0; i < rescalings; i++) share /= LARGE * LARGE;
        return share;
      };
      return { x, weight };
    }
  }
}

/** The nodes of the n-node rule, ascending: all of them, or just those close to the given guesses. */
export function gaussNodes(recurrence: Recurrence, n: number, guesses?: Iterable<number>): GaussNode[] {
  const rows = jacobiMatrix(recurrence, n);
  return Array.from(guesses ?? eigenvalues(rows), (guess) => polish(rows, guess));
}
