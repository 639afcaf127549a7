import type { FusedRules, Oscillation } from "@quadkit/adaptive";
import { type Estimate, recordKronrodSums } from "@quadkit/rules";
import type { Engine } from "./engine.js";
import { bytes, ENDS, MOMENTS, SUMS, WEIGHT, XS, YS } from "./layout.js";
import { LARGEST_ANGLE } from "./math/trigonometric.js";
import { Wave } from "./rules/weights.js";

/** An integrand that the kernels can sample. */
export interface Subject {
  /** Makes it the one that they sample next, and gives its frame. */
  enter(): number;
}

/** The engine's kernels as the rules of one integrand. Numbers pass through memory, where they need no box. */
export class KernelRules implements FusedRules {
  private nonFinite: number | undefined = undefined;
  private valueThere = 0;

  constructor(
    private readonly engine: Engine,
    private readonly subject: Subject,
  ) {}

  kronrod21(intervals: readonly Estimate[]): void {
    const { kernels } = this.engine;
    let i = 0;
    for (; i + 1 < intervals.length; i += 2) {
      const frame = this.enter(intervals[i]);
      this.place(intervals[i + 1], frame + 2);
      kernels.kronrod21Twice(bytes(frame));
      this.recordKronrod(intervals[i], frame, 0, 42);
      this.recordKronrod(intervals[i + 1], frame, 4, 42);
    }
    if (i === intervals.length) return;
    const frame = this.enter(intervals[i]);
    kernels.kronrod21(bytes(frame));
    this.recordKronrod(intervals[i], frame, 0, 21);
  }

  kronrod15(interval: Estimate): void {
    const frame = this.enter(interval);
    this.engine.kernels.kronrod15(bytes(frame));
    this.recordKronrod(interval, frame, 0, 15);
  }

  cauchy15(interval: Estimate, pole: number): void {
    const { doubles, kernels } = this.engine;
    const frame = this.enter(interval);
    doubles[frame + WEIGHT] = pole;
    kernels.cauchy15(bytes(frame));
    this.recordKronrod(interval, frame, 0, 15);
  }

  cauchy25(interval: Estimate, moments: Float64Array): void {
    const { doubles, kernels } = this.engine;
    const frame = this.enter(interval);
    doubles.set(moments, frame + MOMENTS);
    kernels.cauchy25(bytes(frame));
    interval.value = doubles[frame + SUMS];
    interval.error = Math.abs(interval.value - doubles[frame + SUMS + 1]);
    interval.magnitude = doubles[frame + SUMS + 2];
    if (!(interval.magnitude < Infinity)) this.findNonFinite(frame, 25);
  }

  fourier15(interval: Estimate, wave: Oscillation): void {
    const frame = this.enterWave(interval, wave);
    this.engine.kernels.fourier15(bytes(frame));
    this.recordKronrod(interval, frame, 0, 15);
  }

  fourier25(interval: Estimate, wave: Oscillation, moments: Float64Array): void {
    const { doubles, kernels } = this.engine;
    const frame = this.enterWave(interval, wave);
    doubles.set(moments, frame + MOMENTS);
    kernels.fourier25(bytes(frame));
    interval.value = doubles[frame + SUMS];
    interval.error = doubles[frame + SUMS + 1];
    interval.magnitude = doubles[frame + SUMS + 2];
    if (!(interval.magnitude < Infinity)) this.findNonFinite(frame, 25);
  }

  takeNonFinite(): { x: number; y: number } | undefined {
    const x = this.nonFinite;
    this.nonFinite = undefined;
    return x === undefined ? undefined : { x, y: this.valueThere };
  }

  private enter(interval: Estimate): number {
    const frame = this.subject.enter();
    this.place(interval, frame);
    return frame;
  }

  private place({ a, b }: Estimate, at: number): void {
    const { doubles } = this.engine;
    doubles[at + ENDS] = a;
    doubles[at + ENDS + 1] = b;
  }

  private enterWave(interval: Estimate, { omega, sine }: Oscillation): number {
    const { doubles } = this.engine;
    const frame = this.enter(interval);
    const phase = (0.5 * interval.a + 0.5 * interval.b) * omega;
    doubles[frame + Wave.OMEGA] = omega;
    doubles[frame + Wave.SINE] = sine ? 1 : 0;
    doubles[frame + Wave.CENTRE_PHASE] =
      Math.abs(phase) < LARGEST_ANGLE ? phase : Math.atan2(Math.sin(phase), Math.cos(phase));
    return frame;
  }

  private recordKronrod(interval: Estimate, frame: number, offset: number, samples: number): void {
    const { doubles } = this.engine;
    const at = frame + SUMS + offset;
    const magnitude = doubles[at + 2];
    recordKronrodSums(interval, doubles[at], doubles[at + 1], magnitude, doubles[at + 3]);
    if (!(magnitude < Infinity)) this.findNonFinite(frame, samples);
  }

  /** Keeps the leftmost, which is the one that sampling in order would meet first. */
  private findNonFinite(frame: number, samples: number): void {
    const { doubles } = this.engine;
    for (let i = frame; i < frame + samples; i++) {
      if (Number.isFinite(doubles[i + YS]) || doubles[i + XS] >= (this.nonFinite ?? Infinity)) continue;
      this.nonFinite = doubles[i + XS];
      this.valueThere = doubles[i + YS];
    }
  }
}
