import type { Abilities, FusedRules, ScalarIntegrand } from "@quadkit/adaptive";
import type { Engine, ResidentFunction } from "./engine.js";
import { XS, YS } from "./layout.js";
import type { Loop } from "./own-loop.js";

/** A JavaScript function in a loop of its own. If there is an engine, its kernels place the nodes and form the sums. */
export class SpecializedFunction implements Abilities, ResidentFunction {
  constructor(
    private readonly f: ScalarIntegrand,
    private readonly loop: Loop,
    private readonly engine: Engine | undefined,
  ) {}

  sample(xs: Float64Array, ys: Float64Array, count: number): number {
    return this.loop(this.f, xs, ys, 0, count, 0);
  }

  fusedRules(): FusedRules | undefined {
    return this.engine?.admitFunction(this);
  }

  fill(frame: Float64Array, count: number): void {
    const end = XS + count;
    // What is no number becomes NaN, and the routine finds out why when it reports that.
    for (let i = XS; i < end; i++) {
      i = this.loop(this.f, frame, frame, i, end, YS - XS);
      if (i < end) frame[i + YS - XS] = Number.NaN;
    }
  }
}
