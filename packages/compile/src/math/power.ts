import { Vector } from "../wasm/vector.js";
import { THIRD } from "./constants.generated.js";
import { exponential } from "./exponential.js";
import { HUGE, type Lanes, odd, TINY } from "./lanes.js";
import { extendedLog, hasLog } from "./logarithm.js";
import { type Pair, pair, product, quotient, rounded } from "./pair.js";

/** Far past overflow, the low part of y ln x is itself too large to be a correction. */
const LARGEST_LOG = 2 ** 20;
/** Up to this exponent, repeated squaring is quicker than a logarithm and an exponential. */
const LARGEST_BY_SQUARING = 32;

const expOfPair = ({ high, low }: Pair): Vector => exponential(high, low);

/** xʸ as exp(y ln |x|), with the logarithm and the product carried in pairs. */
export function pow(x: Vector, y: Vector): Lanes {
  const size = x.abs();
  const half = y.times(0.5);
  const [whole, even] = [y.trunc().eq(y), half.trunc().eq(half)];
  const logarithm = product(extendedLog(size), pair(y));
  const value = expOfPair(logarithm).xor(x.signBit().andNot(even));
  const served = hasLog(size).and(x.gt(0).or(whole)).and(logarithm.high.abs().lt(LARGEST_LOG));
  return orZero({ value, served }, isPositiveZero(x).and(y.gt(0)));
}

/** The quicker form of a power whose exponent is whole or a half, if it has one. */
export function fixedPower(exponent: number): ((x: Vector) => Lanes) | undefined {
  if (exponent === 0 || !Number.isInteger(2 * exponent) || Math.abs(exponent) > LARGEST_BY_SQUARING)
    return undefined;
  if (Number.isInteger(exponent) && exponent > 0 && exponent <= 4) {
    return (x) => ({ value: bySquaring(x, exponent, (a, b) => a.times(b)) });
  }
  return (x) => {
    const value = ROUNDS_TWICE.get(exponent)?.(x) ?? inPairs(x, exponent);
    const lanes = { value, served: value.abs().between(TINY, HUGE) };
    return exponent > 0 ? orZero(lanes, isPositiveZero(x)) : lanes;
  };
}

/** The powers that round at most twice, and so need no pairs. */
const ROUNDS_TWICE = new Map<number, (x: Vector) => Vector>([
  [0.5, (x) => x.sqrt()],
  [1.5, (x) => x.sqrt().times(x)],
  [-0.5, (x) => Vector.of(1).over(x.sqrt())],
  [-1, (x) => Vector.of(1).over(x)],
  [-2, (x) => Vector.of(1).over(x.times(x))],
]);

function inPairs(x: Vector, exponent: number): Vector {
  const whole = bySquaring(pair(x), Math.trunc(Math.abs(exponent)), product);
  const power: Pair = Number.isInteger(exponent) ? whole : product(whole, pair(x.sqrt()));
  return rounded(exponent > 0 ? power : quotient(pair(1), power));
}

function bySquaring<Value>(base: Value, exponent: number, multiply: (a: Value, b: Value) => Value): Value {
  if (exponent === 1) return base;
  const root = bySquaring(base, exponent >> 1, multiply);
  return exponent % 2 === 0 ? multiply(root, root) : multiply(multiply(root, root), base);
}

const isPositiveZero = (x: Vector): Vector => x.integerEq(0n);

/** A base such as max(0, x) is 0 over whole stretches, which must not be left to `Math`. */
function orZero({ value, served }: Required<Lanes>, zero: Vector): Lanes {
  return { value: value.andNot(zero), served: served.or(zero) };
}

export const cbrt = (x: Vector): Lanes =>
  odd(x, (size) => ({
    value: expOfPair(product(extendedLog(size), pair(THIRD[0], THIRD[1]))),
    served: hasLog(size),
  }));

export function hypot(x: Vector, y: Vector): Lanes {
  const square = x.times(x).plus(y.times(y));
  return { value: square.sqrt(), served: square.between(TINY, HUGE) };
}
