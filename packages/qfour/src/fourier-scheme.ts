import type { FusedRules, Oscillation, Panel, Scheme } from "@quadkit/adaptive";
import { chebyshevSeries, kronrod15, locateChebyshev, type Rule } from "@quadkit/rules";
import { Level } from "./level.js";

type Kind = "cos" | "sin";
export const KINDS: readonly Kind[] = ["cos", "sin"];

/** Up to this phase from the centre of an interval to its end, the weight is just a smooth factor. */
const SLOW_PHASE = 2;

const degree12 = /* @__PURE__ */ new Float64Array(13);
const degree24 = /* @__PURE__ */ new Float64Array(25);

/** One for each depth. They outlive a call, since the next often has the same phases. */
const levels: Level[] = [];

/**
 * Integrates g(x) cos ωx or g(x) sin ωx over a range of the given length: by modified Clenshaw–Curtis where the
 * weight oscillates, and by Gauss–Kronrod where it does not.
 */
export class FourierScheme implements Scheme, Rule<Panel>, Oscillation {
  readonly size = 25;
  readonly rule: Rule<Panel> = this;
  readonly extrapolate: { fromDepth: number };
  readonly sine: boolean;
  /** The phase from the centre of the whole range to its end. */
  private readonly rangePhase: number;

  constructor(
    kind: Kind,
    readonly omega: number,
    length: number,
  ) {
    this.sine = kind === "sin";
    this.rangePhase = 0.5 * omega * length;
    // The sums follow one pattern only from the depth at which the Kronrod rule takes over.
    let fromDepth = 0;
    for (let phase = Math.abs(this.rangePhase); phase > SLOW_PHASE && phase < Infinity; phase /= 2)
      fromDepth++;
    this.extrapolate = { fromDepth };
  }

  trustStart(): boolean {
    return true;
  }

  locate(panel: Panel, xs: Float64Array, offset: number): number {
    return this.isSlow(panel) ? kronrod15.locate(panel, xs, offset) : locateChebyshev(panel, xs, offset);
  }

  estimate(panel: Panel, ys: Float64Array, offset: number): void {
    if (this.isSlow(panel)) this.estimateSlow(panel, ys, offset);
    else this.estimateOscillating(panel, ys, offset);
  }

  fuse(panels: readonly Panel[], rules: FusedRules): number {
    let evaluations = 0;
    for (let i = 0; i < panels.length; i++) {
      const panel = panels[i];
      const slow = this.isSlow(panel);
      if (slow) rules.fourier15(panel, this);
      else rules.fourier25(panel, this, this.levelAt(panel.depth).moments());
      evaluations += slow ? 15 : 25;
    }
    return evaluations;
  }

  private isSlow({ a, b }: Panel): boolean {
    return Math.abs(0.5 * this.omega * (b - a)) <= SLOW_PHASE;
  }

  private estimateSlow(panel: Panel, ys: Float64Array, offset: number): void {
    // The weight at each node, by the addition formulas from the phase at the centre.
    const { cosines, sines } = this.levelAt(panel.depth).atNodes();
    const phase = (0.5 * panel.a + 0.5 * panel.b) * this.omega;
    const cos = Math.cos(phase);
    const sin = Math.sin(phase);
    const evenFactor = this.sine ? sin : cos;
    const oddFactor = this.sine ? cos : -sin;
    for (let i = 0; i < 15; i++) ys[offset + i] *= evenFactor * cosines[i] + oddFactor * sines[i];
    kronrod15.estimate(panel, ys, offset);
  }

  private estimateOscillating(panel: Panel, ys: Float64Array, offset: number): void {
    chebyshevSeries(ys, offset, degree12, degree24);
    const moments = this.levelAt(panel.depth).moments();
    // About the centre, the even terms meet the cosine and the odd terms the sine.
    let even = degree24[24] * moments[24];
    let odd = 0;
    let size = Math.abs(degree24[24]);
    for (let k = 22; k >= 0; k -= 2) {
      even += degree24[k] * moments[k];
      odd += degree24[k + 1] * moments[k + 1];
      size += Math.abs(degree24[k]) + Math.abs(degree24[k + 1]);
    }
    let coarseEven = degree12[12] * moments[12];
    let coarseOdd = 0;
    for (let k = 10; k >= 0; k -= 2) {
      coarseEven += degree12[k] * moments[k];
      coarseOdd += degree12[k + 1] * moments[k + 1];
    }

    const half = 0.5 * (panel.b - panel.a);
    const phase = (0.5 * panel.a + 0.5 * panel.b) * this.omega;
    const cos = half * Math.cos(phase);
    const sin = half * Math.sin(phase);
    const evenFactor = this.sine ? sin : cos;
    const oddFactor = this.sine ? cos : -sin;
    panel.value = evenFactor * even + oddFactor * odd;
    panel.error = Math.abs(evenFactor * (even - coarseEven)) + Math.abs(oddFactor * (odd - coarseOdd));
    panel.magnitude = half * size;
  }

  private levelAt(depth: number): Level {
    while (levels.length <= depth) levels.push(new Level());
    let phase = this.rangePhase;
    for (let i = 0; i < depth; i++) phase *= 0.5;
    levels[depth].phase = phase;
    return levels[depth];
  }
}
