import type { Panel, Progress, Scheme, Status } from "@quadkit/adaptive";
import { cauchyMoments, kronrod15, locateChebyshev, productEstimate, type Rule } from "@quadkit/rules";

/** Closer than this many half widths from the centre, the pole is too near for Gauss–Kronrod. */
const NEAR = 1.1;
/** Within this many half widths of an end, rounding the pole's place costs its logarithm digits. */
const AT_END = 1e-2;
/** A first estimate stands only if it has two digits, whatever `absTol` says. */
const TRUSTED_RELATIVE_ERROR = 0.01;

const abscissae = /* @__PURE__ */ new Float64Array(15);
const moments = /* @__PURE__ */ new Float64Array(25);

/** Modified Clenshaw–Curtis near the pole, Gauss–Kronrod elsewhere, and never a cut at the pole. */
export class CauchyScheme implements Scheme, Rule<Panel> {
  readonly size = 25;
  readonly rule: Rule<Panel> = this;

  constructor(private readonly pole: number) {}

  locate(panel: Panel, xs: Float64Array, offset: number): number {
    const near = Math.abs(this.poleOn(panel)) < NEAR;
    return near ? locateChebyshev(panel, xs, offset) : kronrod15.locate(panel, xs, offset);
  }

  estimate(panel: Panel, ys: Float64Array, offset: number): void {
    const pole = this.poleOn(panel);
    if (Math.abs(pole) < NEAR) {
      const atEnd = Math.abs(Math.abs(pole) - 1) < AT_END;
      productEstimate(panel, ys, offset, atEnd ? this.momentsAtEnd(panel) : cauchyMoments(pole, moments));
      panel.crude = true;
      return;
    }
    const count = kronrod15.locate(panel, abscissae, 0);
    for (let i = 0; i < count; i++) ys[offset + i] /= abscissae[i] - this.pole;
    kronrod15.estimate(panel, ys, offset);
  }

  /** Halfway from the pole to the farther end, if the pole is inside. */
  split({ a, b }: Panel): number {
    const { pole } = this;
    const middle = 0.5 * (a + b);
    if (pole <= a || pole >= b) return middle;
    return 0.5 * (pole + (pole <= middle ? b : a));
  }

  trustStart({ value, error }: Progress): boolean {
    return error < TRUSTED_RELATIVE_ERROR * Math.abs(value);
  }

  /** Unlike its other routines, QUADPACK waits here for both signs of rounding. */
  stop({ stalls, setbacks }: Progress): Status | undefined {
    return stalls >= 6 && setbacks > 20 ? "roundoff" : undefined;
  }

  /**
   * Moment k is Tₖ(p) ln |(1 − p)/(1 + p)| plus a polynomial in p. Close to an end, p has lost the digits
   * that the logarithm needs, so that is taken from the true distances.
   */
  private momentsAtEnd(panel: Panel): Float64Array {
    const rounded = this.poleOn(panel);
    const p = Math.abs(rounded) === 1 ? rounded * (1 - Number.EPSILON) : rounded;
    const logarithm = Math.log(Math.abs(panel.b - this.pole)) - Math.log(Math.abs(this.pole - panel.a));
    const correction = logarithm - cauchyMoments(p, moments)[0];
    for (let k = 0, chebyshev = 1, next = p; k < moments.length; k++) {
      moments[k] += correction * chebyshev;
      [chebyshev, next] = [next, 2 * p * next - chebyshev];
    }
    return moments;
  }

  /** The pole in the interval's own variable, which runs from −1 to 1. */
  private poleOn({ a, b }: Panel): number {
    return (2 * this.pole - b - a) / (b - a);
  }
}
