/** A place that is within this share of its size from another, or from a limit, is the same place. */
const SAME_PLACE = 8 * Number.EPSILON;

export const isBelow = (x: number, y: number): boolean =>
  y - x > SAME_PLACE * Math.min(Math.abs(x), Math.abs(y));

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The limits of a request, as given and rounded outward, so that nearby limits share one search. */
export class Range {
  a = Number.NaN;
  b = Number.NaN;
  from = Number.NaN;
  to = Number.NaN;

  /** Tells whether the limits are new. */
  moveTo(a: number, b: number): boolean {
    if (a === this.a && b === this.b) return false;
    // Without its mantissa, a number is the power of two below it.
    bits.setFloat64(0, b - a);
    bits.setUint32(0, bits.getUint32(0) & 0xfff0_0000);
    bits.setUint32(4, 0);
    const unit = bits.getFloat64(0) / 2;
    const rounds = unit > 0 && unit < Infinity;
    this.a = a;
    this.b = b;
    this.from = rounds ? unit * Math.floor(a / unit) : a;
    this.to = rounds ? unit * Math.ceil(b / unit) : b;
    return true;
  }

  holds(x: number): boolean {
    return isBelow(this.a, x) && isBelow(x, this.b);
  }
}
