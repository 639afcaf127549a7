/** 2²⁷ + 1 splits a double into two halves whose products are exact (Dekker, 1971). */
const SPLITTER = 134217729;
/** Below this angle, its sine is the angle and its cosine 1. */
const TINY_ANGLE = 1e-8;

/** A point on the unit circle. */
export class Phase {
  cos = 1;
  sin = 0;

  /** Sets the angle to the exact product ω x. Rounding that would cost as many digits as it has before the point. */
  set(omega: number, x: number): this {
    const angle = omega * x;
    // Past overflow the phase is unknowable, and the term that it multiplies is of the order of 1/ω or f(1e300/ω).
    if (!Number.isFinite(angle)) return this.set(0, 0);
    this.cos = Math.cos(angle);
    this.sin = Math.sin(angle);
    const omegaHigh = SPLITTER * omega - (SPLITTER * omega - omega);
    const xHigh = SPLITTER * x - (SPLITTER * x - x);
    const omegaLow = omega - omegaHigh;
    const xLow = x - xHigh;
    const lost = omegaHigh * xHigh - angle + omegaHigh * xLow + omegaLow * xHigh + omegaLow * xLow;
    if (Math.abs(lost) < TINY_ANGLE) return this.turn(1, lost);
    return Number.isFinite(lost) ? this.turn(Math.cos(lost), Math.sin(lost)) : this;
  }

  /** Adds the angle that has this cosine and sine. */
  turn(cos: number, sin: number): this {
    const turned = this.cos * cos - this.sin * sin;
    this.sin = this.sin * cos + this.cos * sin;
    this.cos = turned;
    return this;
  }
}
