import type { FusedRules, Oscillation } from "@quadkit/adaptive";
import type { Estimate } from "@quadkit/rules";
import type { Frame } from "./frame.js";
import { MOMENTS, WEIGHT } from "./layout.js";
import type { Kernels } from "./rules/kernels.js";

/** The kernels as the rules of whichever integrand is resident in one frame. */
export class KernelRules implements FusedRules {
  constructor(
    private readonly kernels: Kernels,
    private readonly frame: Frame,
  ) {}

  kronrod21(intervals: readonly Estimate[]): void {
    const { kernels, frame } = this;
    for (let i = 0; i < intervals.length; i += 2) {
      const first = intervals[i];
      const twice = i + 1 < intervals.length;
      frame.place(first, 0);
      if (twice) {
        const second = intervals[i + 1];
        frame.place(second, 1);
        kernels.kronrod21Twice(frame.address);
        frame.read(second, 1, 42);
      } else kernels.kronrod21(frame.address);
      frame.read(first, 0, twice ? 42 : 21);
    }
  }

  kronrod15(interval: Estimate): void {
    const { kernels, frame } = this;
    frame.place(interval, 0);
    kernels.kronrod15(frame.address);
    frame.read(interval, 0, 15);
  }

  cauchy15(interval: Estimate, pole: number): void {
    const { kernels, frame } = this;
    frame.place(interval, 0);
    frame.doubles[WEIGHT] = pole;
    kernels.cauchy15(frame.address);
    frame.read(interval, 0, 15);
  }

  cauchy25(interval: Estimate, moments: Float64Array): void {
    const { kernels, frame } = this;
    frame.place(interval, 0);
    frame.doubles.set(moments, MOMENTS);
    kernels.cauchy25(frame.address);
    frame.read(interval, 0, 25);
  }

  fourier15(interval: Estimate, wave: Oscillation): void {
    const { kernels, frame } = this;
    frame.place(interval, 0);
    frame.placeWave(interval, wave);
    kernels.fourier15(frame.address);
    frame.read(interval, 0, 15);
  }

  fourier25(interval: Estimate, wave: Oscillation, moments: Float64Array): void {
    const { kernels, frame } = this;
    frame.place(interval, 0);
    frame.placeWave(interval, wave);
    frame.doubles.set(moments, MOMENTS);
    kernels.fourier25(frame.address);
    frame.read(interval, 0, 25);
  }

  takeNonFinite(): { x: number; y: number } | undefined {
    return this.frame.takeNonFinite();
  }
}
