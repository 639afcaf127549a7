/** A number of about 32 digits: the unevaluated sum of a double and its rounding error (Dekker, 1971). */
export interface DoubleDouble {
  readonly hi: number;
  readonly lo: number;
}

/** 2^27 + 1, which splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;

/** Beyond this, splitting a double overflows. */
export const MAX_DOUBLE_DOUBLE = 1e300;

/** What rounding took from `sum` = a + b, exactly. */
export function sumError(a: number, b: number, sum: number): number {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

/** What rounding took from `product` = a · b, exactly. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The exact sum of one or two doubles. */
export function exact(a: number, b = 0): DoubleDouble {
  const hi = a + b;
  return { hi, lo: sumError(a, b, hi) };
}

export function add(x: DoubleDouble, y: DoubleDouble): DoubleDouble {
  const sum = x.hi + y.hi;
  return exact(sum, sumError(x.hi, y.hi, sum) + (x.lo + y.lo));
}

export function subtract(x: DoubleDouble, y: DoubleDouble): DoubleDouble {
  return add(x, { hi: -y.hi, lo: -y.lo });
}

export function multiply(x: DoubleDouble, y: DoubleDouble): DoubleDouble {
  const product = x.hi * y.hi;
  return exact(product, productError(x.hi, y.hi, product) + (x.hi * y.lo + x.lo * y.hi));
}

export function divide(x: DoubleDouble, y: DoubleDouble): DoubleDouble {
  const quotient = x.hi / y.hi;
  return exact(quotient, subtract(x, multiply(y, exact(quotient))).hi / y.hi);
}

/** The square root of a positive number. */
export function sqrt(x: DoubleDouble): DoubleDouble {
  const root = exact(Math.sqrt(x.hi));
  return exact(root.hi, subtract(x, multiply(root, root)).hi / (2 * root.hi));
}
