import { choiceTable, type Operand, type Vector } from "../wasm/vector.js";
import { COS_SERIES, HALF_PI, SIN_SERIES } from "./constants.generated.js";
import { HUGE, type Lanes, odd, polynomial, ROUNDER } from "./lanes.js";
import { orderedSum, type Pair, pair, plusSmall, quotient, rounded } from "./pair.js";

/** Up to this angle, the number of quarter turns times a part of `HALF_PI` is exact. */
export const LARGEST_ANGLE = 2 ** 20;
/** An angle that comes closer than this share of itself to a quarter turn needs more digits of π than we keep. */
const CLOSEST_APPROACH = 2 ** -62;

/** An angle as a whole number of quarter turns, plus `rest` of at most π/4. */
interface Reduced {
  /** The number of quarter turns stands in its lowest bits. */
  readonly turns: Vector;
  readonly rest: Pair;
  readonly r: Vector;
  readonly square: Vector;
}

/** Cody and Waite's reduction. It loses the sign of a zero. */
function reduce(angle: Vector): Reduced {
  const turns = angle.times(2 / Math.PI).plus(ROUNDER);
  const k = turns.minus(ROUNDER);
  const leading = orderedSum(angle.minus(k.times(HALF_PI[0])), k.times(-HALF_PI[1]));
  const rest = plusSmall(leading, k.times(-HALF_PI[2]));
  const r = rounded(rest);
  return { turns, rest, r, square: r.times(r) };
}

function isServed(size: Vector, { r }: Reduced): Vector {
  return size.lt(LARGEST_ANGLE).and(r.abs().ge(size.times(CLOSEST_APPROACH)));
}

/** sin r = r + r · r² S(r²) and cos r = 1 + 1 · r² C(r²), so one polynomial serves, with coefficients by lane. */
const SINE_OR_COSINE = /* @__PURE__ */ choiceTable([0, ...SIN_SERIES], [1, -0.5, ...COS_SERIES]);

/** The sine of the angle once it is advanced by some quarter turns. */
function sine({ turns, rest, r, square }: Reduced, advance?: Operand): Vector {
  const quarters = advance ? turns.integerPlus(advance) : turns;
  const [one, ...series] = quarters.shiftedLeft(63).chooser(SINE_OR_COSINE);
  const onSine = one.eq(0);
  const small = square
    .times(r.and(onSine).or(one))
    .times(polynomial(square, series))
    .plus(rest.low.and(onSine));
  return small.plus(rest.high.and(onSine).or(one)).timesSignOf(quarters.shiftedLeft(62));
}

/** The sine and the cosine as pairs, for a quotient to be taken of them. */
function sineAndCosinePairs({ turns, rest, r, square }: Reduced): [sin: Pair, cos: Pair] {
  const lost = rest.high.minus(r).plus(rest.low);
  const sinR = pair(r, square.times(r).times(polynomial(square, SIN_SERIES)).plus(lost));
  const beyondParabola = square.times(square).times(polynomial(square, COS_SERIES)).minus(r.times(lost));
  const cosR = plusSmall(orderedSum(1, square.times(-0.5)), beyondParabola);
  const even = turns.and(1n).integerEq(0n);
  const choose = (first: Pair, second: Pair, quarters: Vector): Pair => {
    const sign = quarters.shiftedLeft(62).signBit();
    return orderedSum(
      even.select(first.high, second.high).xor(sign),
      even.select(first.low, second.low).xor(sign),
    );
  };
  return [choose(sinR, cosR, turns), choose(cosR, sinR, turns.integerPlus(1n))];
}

function wave(size: Vector, advance?: 1n): Lanes {
  const angle = reduce(size);
  return { value: sine(angle, advance), served: isServed(size, angle) };
}

/** A quotient of the sine, the cosine and 1. */
function ratio(size: Vector, choose: (sin: Pair, cos: Pair) => [dividend: Pair, divisor: Pair]): Lanes {
  const angle = reduce(size);
  const value = rounded(quotient(...choose(...sineAndCosinePairs(angle))));
  return { value, served: isServed(size, angle).and(value.abs().lt(HUGE)) };
}

/**
 * The sine of an angle that is advanced by some quarter turns, given as an integer in each lane.
 * It is right to the rounding of 1, for an angle whose size is below `LARGEST_ANGLE`.
 */
export const advancedSine = (x: Vector, quarters: Vector): Vector => sine(reduce(x), quarters);

/** Both at once, on the same terms. */
export function sineAndCosine(x: Vector): { sin: Vector; cos: Vector } {
  const angle = reduce(x);
  return { sin: sine(angle), cos: sine(angle, 1n) };
}

export const sin = (x: Vector): Lanes => odd(x, (size) => wave(size));
export const cos = (x: Vector): Lanes => wave(x.abs(), 1n);
export const tan = (x: Vector): Lanes => odd(x, (size) => ratio(size, (sin, cos) => [sin, cos]));
export const cot = (x: Vector): Lanes => odd(x, (size) => ratio(size, (sin, cos) => [cos, sin]));
export const sec = (x: Vector): Lanes => ratio(x.abs(), (_, cos) => [pair(1), cos]);
export const csc = (x: Vector): Lanes => odd(x, (size) => ratio(size, (sin) => [pair(1), sin]));
