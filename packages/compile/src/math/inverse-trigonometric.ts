import { Vector } from "../wasm/vector.js";
import { ASIN_SERIES, ATAN_SERIES, HALF_PI } from "./constants.generated.js";
import { HUGE, type Lanes, odd, polynomial, TINY } from "./lanes.js";
import { exactSum, orderedSum, type Pair, pair, plusSmall, quotient, rounded } from "./pair.js";

const TAN_EIGHTH_TURN = Math.SQRT2 - 1;

/** The angle quarters · π/2 + factor · rest, in which the factor is a power of two with a sign. */
interface Angle {
  readonly quarters: Vector;
  readonly factor: Vector;
  readonly rest: Pair;
}

function sumUp({ quarters, factor, rest }: Angle): Vector {
  const leading = exactSum(quarters.times(HALF_PI[0]), factor.times(rest.high));
  return rounded(plusSmall(leading, quarters.times(HALF_PI[1] + HALF_PI[2]).plus(factor.times(rest.low))));
}

/** In the lanes of the mask, so many quarter turns less the angle. */
function reflected(mask: Vector, about: number, { quarters, factor, rest }: Angle): Angle {
  return {
    quarters: quarters.timesSignOf(mask).plus(mask.and(about)),
    factor: factor.timesSignOf(mask),
    rest,
  };
}

/** The angle of a point in the first quadrant, reduced to one within π/8 of an axis or of the diagonal. */
function angleOf(y: Vector, x: Vector): Angle {
  const [short, long] = [y.atMost(x), y.atLeast(x)];
  const diagonal = short.gt(long.times(TAN_EIGHTH_TURN));
  const tangent = quotient(
    orderedSum(long.negated().and(diagonal), short),
    orderedSum(long, short.and(diagonal)),
  );
  const t = rounded(tangent);
  const square = t.times(t);
  const rest = plusSmall(tangent, square.times(t).times(polynomial(square, ATAN_SERIES)));
  return reflected(y.gt(x), 1, { quarters: diagonal.and(0.5), factor: Vector.of(1), rest });
}

export const atan = (x: Vector): Lanes =>
  odd(x, (size) => ({ value: sumUp(angleOf(size.atMost(HUGE), Vector.of(1))) }));

export const atan2 = (y: Vector, x: Vector): Lanes =>
  odd(y, (height) => ({
    value: sumUp(reflected(x.lt(0), 2, angleOf(height, x.abs()))),
    served: x
      .abs()
      .between(TINY, HUGE)
      .and(height.between(TINY, HUGE).or(height.eq(0))),
  }));

/** Above ½ the series is slow, and asin x = π/2 − 2 asin √((1 − x)/2) takes its place. */
function arcsine(size: Vector): Angle {
  const steep = size.gt(0.5);
  const square = steep.select(size.times(-0.5).plus(0.5), size.times(size));
  const r = steep.select(square.sqrt(), size);
  const rest = pair(r, square.times(r).times(polynomial(square, ASIN_SERIES)));
  return { quarters: steep.and(1), factor: steep.select(-2, 1), rest };
}

export const asin = (x: Vector): Lanes => odd(x, (size) => ({ value: sumUp(arcsine(size)) }));

export function acos(x: Vector): Lanes {
  const { quarters, factor, rest } = arcsine(x.abs());
  const angle = {
    quarters: Vector.of(1).minus(quarters.timesSignOf(x)),
    factor: factor.timesSignOf(x).negated(),
    rest,
  };
  return { value: sumUp(angle) };
}
