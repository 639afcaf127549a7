import { Panel } from "@quadkit/adaptive";
import {
  algebraicLogMoments,
  algebraicMoments,
  kronrod15,
  locateChebyshev,
  productEstimate,
  type Rule,
} from "@quadkit/rules";

/** The factor dᵉ, or dᵉ ln d, where d is the distance from the limit `x`. */
interface EndWeight {
  readonly x: number;
  readonly exponent: number;
  readonly log: boolean;
}

/** Above this exponent the factor is smooth to any rule, and its moments, of size 2ᵉ, head for overflow. */
const SMOOTH_EXPONENT = 100;

const offsets = /* @__PURE__ */ new Float64Array(25);
const moments = /* @__PURE__ */ new Float64Array(25);

/** Modified Clenshaw–Curtis on an interval that touches a singular limit, and Gauss–Kronrod elsewhere. */
export class EndWeightRule implements Rule<Panel> {
  readonly size = 25;

  constructor(
    private readonly lower: EndWeight,
    private readonly upper: EndWeight,
  ) {}

  locate(panel: Panel, xs: Float64Array, offset: number): number {
    return this.singularEnd(panel) ? locateChebyshev(panel, xs, offset) : kronrod15.locate(panel, xs, offset);
  }

  estimate(panel: Panel, ys: Float64Array, offset: number): void {
    const { lower, upper } = this;
    const end = this.singularEnd(panel);
    for (const { x, exponent, log } of [lower, upper].filter((factor) => factor !== end)) {
      // Measured from the limit, the nodes keep the digits that they lose in x far from the origin.
      const shifted = new Panel(panel.a - x, panel.b - x);
      const count = end ? locateChebyshev(shifted, offsets, 0) : kronrod15.locate(shifted, offsets, 0);
      for (let i = 0; i < count; i++) {
        const distance = Math.abs(offsets[i]);
        ys[offset + i] *= distance ** exponent * (log ? Math.log(distance) : 1);
      }
    }
    if (end) this.estimateAtEnd(end, panel, ys, offset);
    else kronrod15.estimate(panel, ys, offset);
    // At a limit, an error that falls slowly is the singularity's doing and no sign of rounding.
    panel.crude ||= panel.a === lower.x || panel.b === upper.x;
  }

  private singularEnd({ a, b }: Panel): EndWeight | undefined {
    const { lower, upper } = this;
    if (a === lower.x && isSingular(lower)) return lower;
    return b === upper.x && isSingular(upper) ? upper : undefined;
  }

  private estimateAtEnd(end: EndWeight, panel: Panel, ys: Float64Array, offset: number): void {
    const width = panel.b - panel.a;
    const scale = (width / 2) ** (end.exponent + 1);
    let value = 0;
    let error = 0;
    let magnitude = 0;
    const addTerm = (factor: number, unscaled: Float64Array): void => {
      // The moments are for a singularity at t = −1; Tₖ(−t) = (−1)ᵏ Tₖ(t) moves it to the other end.
      if (end === this.upper) for (let k = 1; k < unscaled.length; k += 2) unscaled[k] = -unscaled[k];
      productEstimate(panel, ys, offset, unscaled);
      value += factor * panel.value;
      error += Math.abs(factor) * panel.error;
      magnitude += Math.abs(factor) * panel.magnitude;
    };
    // ln d = ln(width) + ln((1 + t)/2).
    addTerm(end.log ? scale * Math.log(width) : scale, algebraicMoments(end.exponent, moments));
    if (end.log) addTerm(scale, algebraicLogMoments(end.exponent, moments));
    Object.assign(panel, { value, error, magnitude });
  }
}

function isSingular({ exponent, log }: EndWeight): boolean {
  return (exponent !== 0 || log) && exponent <= SMOOTH_EXPONENT;
}
