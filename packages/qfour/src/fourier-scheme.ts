import type { FusedRules, Panel, Scheme } from "@quadkit/adaptive";
import { chebyshevSeries, kronrod15, locateChebyshev, type Rule } from "@quadkit/rules";
import { Level } from "./level.js";

export type Kind = "cos" | "sin";
export const KINDS: readonly Kind[] = ["cos", "sin"];

/** Up to this phase from the centre of an interval to its end, the weight is just a smooth factor. */
const SLOW_PHASE = 2;

const degree12 = /* @__PURE__ */ new Float64Array(13);
const degree24 = /* @__PURE__ */ new Float64Array(25);
const weight = /* @__PURE__ */ new Float64Array(15);
/** In the order of `FusedRules.chebyshev`. */
const sums = /* @__PURE__ */ new Float64Array(5);

/** One for each depth. They outlive a call, since the next often has the same phases. */
const levels: Level[] = [];

/**
 * Integrates g(x) cos ωx or g(x) sin ωx over a range of the given length: by modified Clenshaw–Curtis where the
 * weight oscillates, and by Gauss–Kronrod where it does not.
 */
export class FourierScheme implements Scheme, Rule<Panel> {
  readonly size = 25;
  readonly rule: Rule<Panel> = this;
  readonly extrapolate: { fromDepth: number };
  private readonly sine: boolean;
  /** The phase from the centre of the whole range to its end. */
  private readonly rangePhase: number;
  /** By the addition formulas, the weight is `evenFactor` cos ωd + `oddFactor` sin ωd at d from the centre. */
  private evenFactor = 0.5;
  private oddFactor = 0.5;

  constructor(
    kind: Kind,
    private readonly omega: number,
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
    const level = this.centreOn(panel);
    if (this.isSlow(panel)) {
      this.weigh(level);
      for (let i = 0; i < 15; i++) ys[offset + i] *= weight[i];
      kronrod15.estimate(panel, ys, offset);
    } else this.record(panel, chebyshevSums(ys, offset, level.moments()));
  }

  fuse(panel: Panel, rules: FusedRules): number {
    const level = this.centreOn(panel);
    if (this.isSlow(panel)) {
      rules.kronrod15(panel, this.weigh(level));
      return 15;
    }
    this.record(panel, rules.chebyshev(panel, level.moments()));
    return 25;
  }

  private isSlow({ a, b }: Panel): boolean {
    return Math.abs(0.5 * this.omega * (b - a)) <= SLOW_PHASE;
  }

  /** Sets the factors for a panel, and gives what it shares with the others at its depth. */
  private centreOn({ a, b, depth }: Panel): Level {
    const centrePhase = (0.5 * a + 0.5 * b) * this.omega;
    const cos = Math.cos(centrePhase);
    const sin = Math.sin(centrePhase);
    this.evenFactor = this.sine ? sin : cos;
    this.oddFactor = this.sine ? cos : -sin;

    while (levels.length <= depth) levels.push(new Level());
    let phase = this.rangePhase;
    for (let i = 0; i < depth; i++) phase *= 0.5;
    levels[depth].phase = phase;
    return levels[depth];
  }

  /** The weight at each Kronrod node. */
  private weigh(level: Level): Float64Array {
    const { cosines, sines } = level.atNodes();
    const { evenFactor, oddFactor } = this;
    for (let i = 0; i < 15; i++) weight[i] = evenFactor * cosines[i] + oddFactor * sines[i];
    return weight;
  }

  /** About the centre, the even terms of the series meet the cosine and the odd terms the sine. */
  private record(panel: Panel, sums: Float64Array): void {
    const half = 0.5 * (panel.b - panel.a);
    const evenFactor = half * this.evenFactor;
    const oddFactor = half * this.oddFactor;
    panel.value = evenFactor * sums[0] + oddFactor * sums[1];
    panel.error = Math.abs(evenFactor * (sums[0] - sums[2])) + Math.abs(oddFactor * (sums[1] - sums[3]));
    panel.magnitude = half * sums[4];
  }
}

function chebyshevSums(ys: Float64Array, offset: number, moments: Float64Array): Float64Array {
  chebyshevSeries(ys, offset, degree12, degree24);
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
  sums[0] = even;
  sums[1] = odd;
  sums[2] = coarseEven;
  sums[3] = coarseOdd;
  sums[4] = size;
  return sums;
}
