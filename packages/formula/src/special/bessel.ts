import { hankelFactors } from "./hankel";
import { library } from "./library";

// stdlib has orders 0 and 1 only, and the libraries with real orders need WebAssembly, which a page may forbid.
// Each function here starts from the fractional part of its order, and recurs in the direction that is stable.

/** The recurrences take one step for each unit of the order. */
const HIGHEST_ORDER = 1e5;
/** Up to here the power series loses no digit. */
const SERIES_LIMIT = 2;
const RESCALE = 2 ** 500;

const isOutOfRange = (order: number, x: number): boolean => !(Math.abs(order) <= HIGHEST_ORDER && x >= 0);

/** A term of a reflection formula, in which a zero coefficient silences even an infinite function. */
const term = (coefficient: number, f: () => number): number => (coefficient === 0 ? 0 : coefficient * f());

export function besselJ(order: number, x: number): number {
  if (x < 0 && Number.isInteger(order)) return library.cospi(order) * besselJ(order, -x);
  if (isOutOfRange(order, x)) return Number.NaN;
  if (order < 0)
    return (
      term(library.cospi(order), () => besselJ(-order, x)) +
      term(library.sinpi(order), () => besselY(-order, x))
    );
  if (x === Infinity) return 0;
  if (x <= SERIES_LIMIT) return powerSeries(order, x, -1);
  if (order <= x) return recurUpward(order, x, "J")[0];
  // Past the turning point J decays, so it comes from the Wronskian.
  const [y, nextY] = recurUpward(order, x, "Y");
  const ratio = ratioOfOrders(order, x, -1, 20 + 12 * Math.cbrt(x));
  return Number.isFinite(nextY) ? 2 / (Math.PI * x) / (ratio * y - nextY) : 0;
}

export function besselY(order: number, x: number): number {
  if (isOutOfRange(order, x)) return Number.NaN;
  if (order < 0)
    return (
      term(library.cospi(order), () => besselY(-order, x)) -
      term(library.sinpi(order), () => besselJ(-order, x))
    );
  if (x === 0) return -Infinity;
  return x === Infinity ? 0 : recurUpward(order, x, "Y")[0];
}

/** I, times exp(−|x|) if `isScaled`. */
export function besselI(order: number, x: number, isScaled: boolean): number {
  if (x < 0 && Number.isInteger(order)) return library.cospi(order) * besselI(order, -x, isScaled);
  if (isOutOfRange(order, x)) return Number.NaN;
  if (order < 0) {
    const k = () => besselK(order, x, false) * (isScaled ? Math.exp(-x) : 1);
    return besselI(-order, x, isScaled) - term((2 / Math.PI) * library.sinpi(order), k);
  }
  if (x === Infinity) return isScaled ? 0 : Infinity;
  if (x <= SERIES_LIMIT) return powerSeries(order, x, 1) * (isScaled ? Math.exp(-x) : 1);
  const growth = isScaled ? 0 : x;
  if (x > 50 + order * order) return timesExp(asymptoticI(order, x), growth);
  const [k, nextK, exponent] = scaledK(order, x);
  const ratio = ratioOfOrders(order, x, 1, 20 + 7 * Math.sqrt(x));
  return timesExp(1 / (x * (nextK + ratio * k)), growth - exponent);
}

/** K, times exp(x) if `isScaled`. */
export function besselK(order: number, x: number, isScaled: boolean): number {
  if (isOutOfRange(order, x)) return Number.NaN;
  if (x === 0) return Infinity;
  if (x === Infinity) return 0;
  const [k, , exponent] = scaledK(Math.abs(order), x);
  return timesExp(k, exponent - (isScaled ? 0 : x));
}

/** In two halves, since the exponential alone may be out of range where the product is not. */
function timesExp(value: number, exponent: number): number {
  const half = Math.exp(exponent / 2);
  return value * half * half;
}

/** J if `sign` is −1, and I if it is 1. */
function powerSeries(order: number, x: number, sign: number): number {
  let sum = 1;
  for (let k = 14; k > 0; k--) sum = 1 + (sum * sign * x * x) / (4 * k * (k + order));
  return ((x / 2) ** order / library.gamma(order + 1)) * sum;
}

function asymptoticI(order: number, x: number): number {
  let sum = 1;
  for (let k = 25; k > 0; k--) sum = 1 - (sum * (4 * order * order - (2 * k - 1) ** 2)) / (8 * k) / x;
  return sum / Math.sqrt(2 * Math.PI) / Math.sqrt(x);
}

/** The function at the next order over that at this one, by its continued fraction: J for −1, I for 1. */
function ratioOfOrders(order: number, x: number, sign: number, depth: number): number {
  let ratio = 0;
  for (let k = Math.ceil(depth); k > 0; k--) ratio = 1 / ((2 * (order + k)) / x + sign * ratio);
  return ratio;
}

/** J or Y at this order and the next. */
function recurUpward(order: number, x: number, kind: "J" | "Y"): [number, number] {
  const mu = order % 1;
  const [p, q, nextP, nextQ] = hankelFactors(mu, x, "imaginary");
  // The lag is not subtracted from x, which would round it away when x is large.
  const [cosLag, sinLag] = [library.cospi(mu / 2 + 0.25), library.sinpi(mu / 2 + 0.25)];
  const cos = Math.sqrt(2 / Math.PI) * (Math.cos(x) * cosLag + Math.sin(x) * sinLag);
  const sin = Math.sqrt(2 / Math.PI) * (Math.sin(x) * cosLag - Math.cos(x) * sinLag);
  let [here, next] =
    kind === "J"
      ? [p * cos - q * sin, nextP * sin + nextQ * cos]
      : [p * sin + q * cos, nextQ * sin - nextP * cos];
  for (let k = 1; k <= order; k++) {
    if (!Number.isFinite(next)) return [-Infinity, -Infinity];
    [here, next] = [next, ((2 * (mu + k)) / x) * next - here];
  }
  return [here, next];
}

/** exp(x) K at this order and the next, each to be multiplied by the exponential of the third number. */
function scaledK(order: number, x: number): [number, number, number] {
  const mu = order % 1;
  let [here, , next] = hankelFactors(mu, x, "real").map((factor) => factor * Math.sqrt(Math.PI / 2));
  let rescalings = 0;
  for (let k = 1; k <= order; k++) {
    if (next === Infinity) return [Infinity, Infinity, 0];
    if (next > RESCALE) [here, next, rescalings] = [here / RESCALE, next / RESCALE, rescalings + 1];
    [here, next] = [next, ((2 * (mu + k)) / x) * next + here];
  }
  return [here, next, rescalings * Math.log(RESCALE)];
}
