/** 2²⁷ + 1 splits a double into two halves whose products are exact (Dekker, 1971). */
const SPLITTER = 134217729;
export const LARGEST_ANGLE = 1e307;
/** Below this angle, its sine is the angle and its cosine 1. */
const TINY_ANGLE = 1e-8;

/** A point on the unit circle. */
export class Phase {
  cos = 1;
  sin = 0;

  setAngle(angle: number): this {
    this.cos = Math.cos(angle);
    this.sin = Math.sin(angle);
    return this;
  }

  /** Sets the angle to the exact product ω x. Rounding that would cost as many digits as it has before the point. */
  set(omega: number, x: number): this {
    const angle = omega * x;
    // Past overflow no phase can be known, and `FourierKernel` charges the whole term as error.
    if (Math.abs(angle) > LARGEST_ANGLE) return this.setAngle(0);
    this.setAngle(angle);
    const lost = productError(omega, x, angle);
    return Math.abs(lost) < TINY_ANGLE ? this.turn(1, lost) : this.turn(Math.cos(lost), Math.sin(lost));
  }

  /** Adds the angle that has this cosine and sine. */
  turn(cos: number, sin: number): this {
    const turned = this.cos * cos - this.sin * sin;
    this.sin = this.sin * cos + this.cos * sin;
    this.cos = turned;
    return this;
  }
}

/** What rounding took from the product of p and q. */
function productError(p: number, q: number, product: number): number {
  const pHigh = highHalf(p);
  const qHigh = highHalf(q);
  const pLow = p - pHigh;
  const qLow = q - qHigh;
  return pHigh * qHigh - product + pHigh * qLow + pLow * qHigh + pLow * qLow;
}

function highHalf(x: number): number {
  // The splitter would make the largest doubles overflow.
  const scale = Math.abs(x) > 1e290 ? 2 ** 60 : 1;
  const split = SPLITTER * (x / scale);
  return (split - (split - x / scale)) * scale;
}
