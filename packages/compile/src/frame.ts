import type { Oscillation } from "@quadkit/adaptive";
import type { Estimate } from "@quadkit/rules";
import { bytes, ENDS, ESTIMATES, XS, YS } from "./layout.js";
import { LARGEST_ANGLE } from "./math/trigonometric.js";
import { Wave } from "./rules/weights.js";

/** Where the numbers of one application of a rule pass in and out. As arguments or results they would be boxed. */
export class Frame {
  /** The memory from the start of the frame on. */
  readonly doubles: Float64Array;
  readonly address: number;
  private nonFinite: { x: number; y: number } | undefined = undefined;

  constructor(memory: ArrayBuffer, start: number) {
    this.address = bytes(start);
    this.doubles = new Float64Array(memory, this.address);
  }

  /** @param slot 0, or 1 for the second of two intervals. */
  place({ a, b }: Estimate, slot: number): void {
    const { doubles } = this;
    doubles[ENDS + 2 * slot] = a;
    doubles[ENDS + 2 * slot + 1] = b;
  }

  placeWave({ a, b }: Estimate, { omega, sine }: Oscillation): void {
    const { doubles } = this;
    const phase = (0.5 * a + 0.5 * b) * omega;
    doubles[Wave.OMEGA] = omega;
    doubles[Wave.SINE] = sine ? 1 : 0;
    doubles[Wave.CENTRE_PHASE] = Math.abs(phase) < LARGEST_ANGLE ? phase : withinHalfTurn(phase);
  }

  /** Fills in an interval, after a kernel has taken so many samples. */
  read(interval: Estimate, slot: number, samples: number): void {
    const { doubles } = this;
    const magnitude = doubles[ESTIMATES + 4 + slot];
    interval.value = doubles[ESTIMATES + slot];
    interval.error = doubles[ESTIMATES + 2 + slot];
    interval.magnitude = magnitude;
    interval.crude = doubles[ESTIMATES + 6 + slot] > 0;
    if (!(magnitude < Infinity)) this.findNonFinite(samples);
  }

  takeNonFinite(): { x: number; y: number } | undefined {
    const { nonFinite } = this;
    this.nonFinite = undefined;
    return nonFinite;
  }

  /** Keeps the leftmost, which is the one that sampling in order would meet first. */
  private findNonFinite(samples: number): void {
    for (let i = 0; i < samples; i++) {
      const [x, y] = [this.doubles[XS + i], this.doubles[YS + i]];
      if (!Number.isFinite(y) && x < (this.nonFinite?.x ?? Infinity)) this.nonFinite = { x, y };
    }
  }
}

const withinHalfTurn = (angle: number): number => Math.atan2(Math.sin(angle), Math.cos(angle));
