import { Vector } from "../wasm/vector.js";
import { COSH_SERIES, LN2, SINH_SERIES } from "./constants.generated.js";
import { EXPONENT_BIAS, FARTHEST, timesTwoToThe } from "./exponential.js";
import { HUGE, type Lanes, odd, polynomial, ROUNDER } from "./lanes.js";
import { orderedSum, type Pair, pair, quotient, rounded } from "./pair.js";

/** 2 to the minus this is lost beside 1, even in a pair. */
const VANISHING = 120;

/** x = k ln 2 + r, with cosh r = 1 + even and sinh r = lead + odd. The lead is exact, and the rest is small. */
interface Reduced {
  readonly k: Vector;
  readonly lead: Vector;
  readonly even: Vector;
  readonly odd: Vector;
}

/** Cody and Waite's reduction. A table of powers would not do here, since these functions cancel its entries. */
function reduce(x: Vector): Reduced {
  const k = x.times(Math.LOG2E).plus(ROUNDER).minus(ROUNDER);
  const lead = x.minus(k.times(LN2[0]));
  const rest = k.times(-LN2[1]);
  const r = lead.plus(rest);
  const square = r.times(r);
  return {
    k,
    lead,
    even: square.times(polynomial(square, COSH_SERIES)),
    odd: square.times(r).times(polynomial(square, SINH_SERIES)).plus(rest),
  };
}

/** 2ᵏ, for a whole k whose power is a normal number. */
const twoToThe = (k: Vector): Vector => k.plus(ROUNDER + EXPONENT_BIAS).shiftedLeft(52);

const scaled = (value: Vector, k: Vector): Vector =>
  timesTwoToThe(value, k.plus(ROUNDER + 2 * EXPONENT_BIAS));

export function expm1(x: Vector): Lanes {
  const { k, lead, even, odd } = reduce(x.atLeast(-VANISHING * Math.LN2).atMost(FARTHEST));
  // eˣ − 1 = 2ᵏ (eʳ − 2⁻ᵏ)
  const constant = Vector.of(1).minus(twoToThe(k.atMost(VANISHING).negated()));
  return { value: scaled(constant.plus(lead).plus(even.plus(odd)), k).or(x.signBit()) };
}

/** sinh and cosh of a size, each over 2ᵏ⁻¹: eʳ ∓ w e⁻ʳ with w = 2⁻²ᵏ. */
function hyperbolic(size: Vector): { sinh: Pair; cosh: Pair; k: Vector } {
  const { k, lead, even, odd } = reduce(size.atMost(FARTHEST));
  const combine = (w: Vector): Pair => {
    const constant = orderedSum(1, w);
    const first = orderedSum(constant.high, lead);
    const second = orderedSum(first.high, lead.times(w).negated());
    const small = even.plus(odd).plus(w.times(even.minus(odd)));
    return orderedSum(second.high, constant.low.plus(first.low).plus(second.low).plus(small));
  };
  const w = twoToThe(k.times(-2).atLeast(-VANISHING));
  return { sinh: combine(w.negated()), cosh: combine(w), k: k.minus(1) };
}

/** A function with a pole at 0, near which the quotient of pairs fails. */
const awayFromPole = (size: Vector, value: Vector): Lanes => ({ value, served: size.gt(1 / HUGE) });

export function cosh(x: Vector): Lanes {
  const { cosh, k } = hyperbolic(x.abs());
  return { value: scaled(cosh.high, k) };
}

export function sech(x: Vector): Lanes {
  const { cosh, k } = hyperbolic(x.abs());
  return { value: scaled(rounded(quotient(pair(1), cosh)), k.negated()) };
}

export const sinh = (x: Vector): Lanes =>
  odd(x, (size) => {
    const { sinh, k } = hyperbolic(size);
    return { value: scaled(sinh.high, k) };
  });

export const csch = (x: Vector): Lanes =>
  odd(x, (size) => {
    const { sinh, k } = hyperbolic(size);
    return awayFromPole(size, scaled(rounded(quotient(pair(1), sinh)), k.negated()));
  });

export const tanh = (x: Vector): Lanes =>
  odd(x, (size) => {
    const { sinh, cosh } = hyperbolic(size);
    return { value: rounded(quotient(sinh, cosh)) };
  });

export const coth = (x: Vector): Lanes =>
  odd(x, (size) => {
    const { sinh, cosh } = hyperbolic(size);
    return awayFromPole(size, rounded(quotient(cosh, sinh)));
  });
