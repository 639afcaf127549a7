import { Vector } from "../wasm/vector.js";
import { LN2, LOG_SERIES, LOG_TABLE, LOG2_E, LOG10_E } from "./constants.generated.js";
import { type Lanes, odd, polynomial, ROUNDER } from "./lanes.js";
import {
  exactSum,
  orderedSum,
  type Pair,
  pair,
  plusSmall,
  product,
  quotient,
  rounded,
  squareRoot,
} from "./pair.js";

const ONE_BITS = 0x3ff0_0000_0000_0000n;
const ROOT_HALF_BITS = 0x3fe6_a09e_667f_3bcdn;
const MANTISSA = (1n << 52n) - 1n;
/** The table has a row for each fraction j / 128 that is nearest to the inverse of a number from √½ to √2. */
const DENOMINATOR = 128;
const FIRST_NUMERATOR = 91;
/** Below this, a square has not overflowed. */
const SQUARABLE = 1e150;

/** Where the reduction holds: x is positive, finite and not subnormal. */
export const hasLog = (x: Vector): Vector => x.between(2 ** -1022, Infinity);

/**
 * Tang's reduction: x = 2ᵏ (1 + r) / c, where c is a short fraction with a stored logarithm.
 * Then ln x = `base` + r − r²/2 + r³ `series`.
 */
function reduce(x: Vector): { base: Pair; r: Vector; series: Vector } {
  // The shift carries into the exponent at √2, which leaves a mantissa from √½ to √2 whatever x is.
  const shifted = x.integerPlus(ONE_BITS - ROOT_HALF_BITS);
  const mantissa = shifted.and(MANTISSA).integerPlus(ROOT_HALF_BITS);
  const k = shifted
    .shiftedRight(52)
    .or(ROUNDER)
    .minus(ROUNDER + 1023);

  const rounder = ROUNDER / DENOMINATOR - FIRST_NUMERATOR / DENOMINATOR;
  const row = Vector.of(1).over(mantissa).plus(rounder);
  const c = row.minus(rounder);
  const [tableHigh, tableLow] = row.lookUp(LOG_TABLE);
  // c has eight bits, so both products are exact, and so is r.
  const short = mantissa.andNot(0xffn);
  const r = short.times(c).minus(1).plus(mantissa.minus(short).times(c));

  const base = pair(k.times(LN2[0]).plus(tableHigh), k.times(LN2[1]).plus(tableLow));
  return { base, r, series: polynomial(r, LOG_SERIES) };
}

function logPair(x: Vector): Pair {
  const { base, r, series } = reduce(x);
  return plusSmall(orderedSum(base.high, r), r.times(r).times(r.times(series).minus(0.5)).plus(base.low));
}

/** ln x to 65 bits, which a power needs since it multiplies the relative error by up to 745. */
export function extendedLog(x: Vector): Pair {
  const { base, r, series } = reduce(x);
  const square = product(pair(r), pair(r));
  const linear = orderedSum(base.high, r);
  const small = r
    .times(r)
    .times(r)
    .times(series)
    .minus(square.low.times(0.5))
    .plus(base.low)
    .plus(linear.low);
  return plusSmall(orderedSum(linear.high, square.high.times(-0.5)), small);
}

export const log = (x: Vector): Lanes => ({ value: rounded(logPair(x)), served: hasLog(x) });

function logTimes(x: Vector, [high, low]: readonly number[]): Lanes {
  return { value: rounded(product(logPair(x), pair(high, low))), served: hasLog(x) };
}

export const log2 = (x: Vector): Lanes => logTimes(x, LOG2_E);
export const log10 = (x: Vector): Lanes => logTimes(x, LOG10_E);

/** ln(1 + x), where x is `high` plus perhaps a low part that is below its rounding. */
function logOfOnePlus(high: Vector, low?: Vector): Lanes {
  const sum = exactSum(high, 1);
  const lost = (low ? sum.low.plus(low) : sum.low).over(sum.high);
  // Where x is itself as small as the rounding of 1, the square of what that loses counts too.
  const correction = lost.minus(lost.times(lost).times(0.5));
  return { value: rounded(plusSmall(logPair(sum.high), correction)), served: hasLog(sum.high) };
}

export function log1p(x: Vector): Lanes {
  const { value, served } = logOfOnePlus(x);
  return { value: value.or(x.signBit()), served };
}

/** ln(1 + a + b), where b is a pair that is 0 or at least as large as a, or the other way about. */
function logOfOnePlusSum(a: Vector, b: Pair): Vector {
  const first = exactSum(a, b.high);
  const { high, low } = orderedSum(first.high, first.low.plus(b.low));
  return logOfOnePlus(high, low).value;
}

export const asinh = (x: Vector): Lanes =>
  odd(x, (size) => {
    // √(1 + x²) − 1, in a form that does not cancel.
    const square = size.times(size);
    const excess = square.over(square.plus(1).sqrt().plus(1));
    return { value: logOfOnePlusSum(size, pair(excess)), served: size.lt(SQUARABLE) };
  });

export function acosh(x: Vector): Lanes {
  const excess = x.minus(1);
  const root = squareRoot(exactSum(excess.times(excess), excess.times(2)));
  return { value: logOfOnePlusSum(excess, root), served: x.between(1, SQUARABLE) };
}

export const atanh = (x: Vector): Lanes =>
  odd(x, (size) => {
    const ratio = quotient(pair(size.times(2)), orderedSum(1, size.negated()));
    const { high, low } = orderedSum(ratio.high, ratio.low);
    return { value: logOfOnePlus(high, low).value.times(0.5), served: size.lt(1) };
  });
