import type { Abilities, FusedRules, ScalarIntegrand } from "@quadkit/adaptive";
import type { Engine, ResidentFunction } from "./engine.js";
import { KernelRules, type Subject } from "./kernel-rules.js";
import { XS, YS } from "./layout.js";
import type { Loop } from "./own-loop.js";

/** A JavaScript function in a loop of its own. */
export class SpecializedFunction implements Abilities {
  constructor(
    protected readonly f: ScalarIntegrand,
    protected readonly loop: Loop,
  ) {}

  sample(xs: Float64Array, ys: Float64Array, count: number): number {
    return this.loop(this.f, xs, ys, 0, count, 0);
  }
}

/** The same, with the engine's kernels to place its nodes and form its sums. */
export class FusedFunction extends SpecializedFunction implements ResidentFunction, Subject {
  private readonly kernelRules: FusedRules;

  constructor(
    f: ScalarIntegrand,
    loop: Loop,
    private readonly engine: Engine,
  ) {
    super(f, loop);
    this.kernelRules = new KernelRules(engine, this);
  }

  get rules(): FusedRules | undefined {
    return this.engine.hasRoom ? this.kernelRules : undefined;
  }

  enter(): number {
    return this.engine.admitFunction(this);
  }

  fill(frame: number, count: number): void {
    const { doubles } = this.engine;
    const end = frame + XS + count;
    // What is no number becomes NaN, and the routine finds out why when it reports that.
    for (let i = frame + XS; i < end; i++) {
      i = this.loop(this.f, doubles, doubles, i, end, YS - XS);
      if (i < end) doubles[i + YS - XS] = Number.NaN;
    }
  }
}
