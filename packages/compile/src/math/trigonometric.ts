import type { Vector } from "../wasm/vector.js";
import { COS_SERIES, HALF_PI, SIN_SERIES } from "./constants.generated.js";
import { HUGE, type Lanes, odd, polynomial, ROUNDER } from "./lanes.js";
import { orderedSum, type Pair, pair, plusSmall, quotient, rounded } from "./pair.js";

/** Up to this angle, the number of quarter turns times a part of `HALF_PI` is exact. */
export const LARGEST_ANGLE = 2 ** 20;
/** An angle that comes closer than this share of itself to a quarter turn needs more digits of π than we keep. */
const CLOSEST_APPROACH = 2 ** -62;

/** An angle as a whole number of quarter turns, plus r of at most π/4. */
interface Reduced {
  /** The number of quarter turns stands in its lowest bits. */
  readonly turns: Vector;
  readonly sinR: Pair;
  readonly cosR: Pair;
  readonly served: Vector;
}

/** Cody and Waite's reduction of an angle. It loses the sign of a zero, and `served` is for an angle that is not negative. */
function reduce(angle: Vector): Reduced {
  const turns = angle.times(2 / Math.PI).plus(ROUNDER);
  const k = turns.minus(ROUNDER);
  const leading = orderedSum(angle.minus(k.times(HALF_PI[0])), k.times(-HALF_PI[1]));
  const { high: r, low } = orderedSum(leading.high, leading.low.minus(k.times(HALF_PI[2])));
  const square = r.times(r);
  const beyondParabola = square.times(square).times(polynomial(square, COS_SERIES)).minus(r.times(low));
  return {
    turns,
    sinR: pair(r, square.times(r).times(polynomial(square, SIN_SERIES)).plus(low)),
    cosR: plusSmall(orderedSum(1, square.times(-0.5)), beyondParabola),
    served: angle.lt(LARGEST_ANGLE).and(r.abs().ge(angle.times(CLOSEST_APPROACH))),
  };
}

/** The sine of the angle once it is advanced by some quarter turns, which for one is its cosine. */
class Wave {
  private readonly onSine: Vector;
  private readonly sign: Vector;

  constructor(
    private readonly angle: Reduced,
    advance: 0 | 1,
  ) {
    const turns = advance === 0 ? angle.turns : angle.turns.integerPlus(1n);
    this.onSine = turns.and(1n).integerEq(0n);
    this.sign = turns.shiftedLeft(62).signBit();
  }

  value(): Vector {
    return this.onSine.select(rounded(this.angle.sinR), rounded(this.angle.cosR)).xor(this.sign);
  }

  pair(): Pair {
    const { sinR, cosR } = this.angle;
    const signed = (ofSine: Vector, ofCosine: Vector) => this.onSine.select(ofSine, ofCosine).xor(this.sign);
    return orderedSum(signed(sinR.high, cosR.high), signed(sinR.low, cosR.low));
  }
}

function wave(size: Vector, advance: 0 | 1): Lanes {
  const angle = reduce(size);
  return { value: new Wave(angle, advance).value(), served: angle.served };
}

/** A quotient of the sine, the cosine and 1. */
function ratio(size: Vector, choose: (sin: Pair, cos: Pair) => [dividend: Pair, divisor: Pair]): Lanes {
  const angle = reduce(size);
  const value = rounded(quotient(...choose(new Wave(angle, 0).pair(), new Wave(angle, 1).pair())));
  return { value, served: angle.served.and(value.abs().lt(HUGE)) };
}

/** Both at once, to the rounding of 1, for an angle whose size is below `LARGEST_ANGLE`. */
export function sineAndCosine(x: Vector): { sin: Vector; cos: Vector } {
  const angle = reduce(x);
  return { sin: new Wave(angle, 0).value(), cos: new Wave(angle, 1).value() };
}

export const sin = (x: Vector): Lanes => odd(x, (size) => wave(size, 0));
export const cos = (x: Vector): Lanes => wave(x.abs(), 1);
export const tan = (x: Vector): Lanes => odd(x, (size) => ratio(size, (sin, cos) => [sin, cos]));
export const cot = (x: Vector): Lanes => odd(x, (size) => ratio(size, (sin, cos) => [cos, sin]));
export const sec = (x: Vector): Lanes => ratio(x.abs(), (_, cos) => [pair(1), cos]);
export const csc = (x: Vector): Lanes => odd(x, (size) => ratio(size, (sin) => [pair(1), sin]));
