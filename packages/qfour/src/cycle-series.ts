import { EpsilonTable, type Extrapolated } from "@quadkit/extrapolation";

/** What follows a cycle is taken to be at most this many times its value. */
const REMAINDER_FACTOR = 50;
/** Extrapolation may magnify the error of one cycle by this much. */
const MAGNIFICATION = 10;
/** Extrapolation gives up after this many terms without progress, if it is far ahead of the plain sum. */
const MAX_FRUITLESS_TERMS = 15;
const FAR_AHEAD = 1e-3;

/** The alternating series of integrals over cycles, with two estimates of its sum: plain and extrapolated. */
export class CycleSeries {
  length = 0;
  /** The largest error of any one cycle. */
  worstError = 0;
  /** The best limit that Wynn's ε has found, with an error that takes the cycles to be exact. */
  limit: Extrapolated = { value: 0, error: Infinity };
  private readonly table = new EpsilonTable();
  private sum = 0;
  private largestSum = 0;
  private errorOfCycles = 0;
  private remainder = 0;
  private fruitlessTerms = 0;

  add({ value, error }: Extrapolated): void {
    this.length++;
    this.sum += value;
    this.largestSum = Math.max(this.largestSum, Math.abs(this.sum));
    this.errorOfCycles += error;
    this.worstError = Math.max(this.worstError, error);
    this.remainder = REMAINDER_FACTOR * Math.abs(value);
    if (!Number.isFinite(this.sum)) return;

    const limit = this.table.add(this.sum);
    if (limit.error <= this.limit.error) {
      this.limit = limit;
      this.fruitlessTerms = 0;
    } else this.fruitlessTerms++;
  }

  /** How far the errors of the cycles may move the limit. */
  get noise(): number {
    return MAGNIFICATION * this.worstError;
  }

  /** The least error worth aiming for, when each cycle is as accurate as rounding allows. */
  get roundingLevel(): number {
    return 2 * this.noise + 100 * Number.EPSILON * this.largestSum;
  }

  get plain(): Extrapolated {
    return { value: this.sum, error: this.errorOfCycles + this.remainder };
  }

  get extrapolated(): Extrapolated {
    return { value: this.limit.value, error: this.limit.error + this.noise };
  }

  /** Whether more terms are unlikely to improve the limit. */
  get exhausted(): boolean {
    return this.fruitlessTerms >= MAX_FRUITLESS_TERMS && this.limit.error <= FAR_AHEAD * this.plain.error;
  }

  /** The estimate with the smaller relative error. A limit that has not `settled` owes the remainder too. */
  better(settled: boolean): Extrapolated {
    const { plain, extrapolated } = this;
    const { value, error } = extrapolated;
    if (!(error / Math.abs(value) <= plain.error / Math.abs(plain.value))) return plain;
    return settled ? extrapolated : { value, error: error + this.remainder };
  }
}
