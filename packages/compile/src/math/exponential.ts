import type { Vector } from "../wasm/vector.js";
import { EXP_SERIES, EXP_TABLE, LN2 } from "./constants.generated.js";
import { type Lanes, polynomial, ROUNDER } from "./lanes.js";

/** Beyond this, an exponential has overflowed or underflowed, whatever it is then multiplied by. */
export const FARTHEST = 800;
export const EXPONENT_BIAS = 1023;
const TABLE_BITS = 7;
const ROWS = 2 ** TABLE_BITS;

/**
 * The exponential of x, plus perhaps a low part, by Tang's method: x = (k + j/128) ln 2 + r.
 * It is close enough before its one rounding that a result which is a double comes out exactly.
 */
export function exponential(x: Vector, low?: Vector): Vector {
  const high = x.atLeast(-FARTHEST).atMost(FARTHEST);
  const rounder = ROUNDER + 2 * EXPONENT_BIAS * ROWS;
  const integer = (low ? high.plus(low) : high).times(ROWS * Math.LOG2E).plus(rounder);
  const steps = integer.minus(rounder);
  const lead = high.minus(steps.times(LN2[0] / ROWS));
  const r = (low ? lead.plus(low) : lead).minus(steps.times(LN2[1] / ROWS));
  const [power, tail] = integer.and(BigInt(ROWS - 1)).lookUp(EXP_TABLE);
  const excess = r.times(r).times(polynomial(r, EXP_SERIES)).plus(r.plus(tail));
  return timesTwoToThe(power.times(excess).plus(power), integer.shiftedRight(TABLE_BITS));
}

export const exp = (x: Vector): Lanes => ({ value: exponential(x) });

/**
 * value · 2ᵏ in two factors, so that it overflows and underflows just where the true product does.
 *
 * @param biased Has k plus twice `EXPONENT_BIAS` in its lowest bits.
 */
export function timesTwoToThe(value: Vector, biased: Vector): Vector {
  const first = biased.shiftedRight(1);
  return value.times(first.shiftedLeft(52)).times(biased.integerMinus(first).shiftedLeft(52));
}
