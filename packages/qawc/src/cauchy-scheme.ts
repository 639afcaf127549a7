import type { FusedRules, Panel, Progress, Scheme, Status } from "@quadkit/adaptive";
import { kronrod15, locateChebyshev, productEstimate, type Rule } from "@quadkit/rules";

/** Closer than this many half widths from the centre, the pole is too near for Gauss–Kronrod. */
const NEAR = 1.1;
/** A first estimate stands only if it has two digits, whatever `absTol` says. */
const TRUSTED_RELATIVE_ERROR = 0.01;

const NODES = /* @__PURE__ */ kronrod15.nodes.slice();
/** −2 ∫ Tₖ for even k, which drives the recurrence of the moments. */
const DRIVE = /* @__PURE__ */ Float64Array.from({ length: 25 }, (_, k) => 4 / (k * k - 1));
const moments = /* @__PURE__ */ new Float64Array(25);

/** Modified Clenshaw–Curtis near the pole, Gauss–Kronrod elsewhere, and never a cut at the pole. */
export class CauchyScheme implements Scheme, Rule<Panel> {
  readonly size = 25;
  readonly rule: Rule<Panel> = this;

  constructor(private readonly pole: number) {}

  locate(panel: Panel, xs: Float64Array, offset: number): number {
    return this.isNear(panel) ? locateChebyshev(panel, xs, offset) : kronrod15.locate(panel, xs, offset);
  }

  estimate(panel: Panel, ys: Float64Array, offset: number): void {
    if (this.isNear(panel)) {
      productEstimate(panel, ys, offset, this.momentsOn(panel));
      panel.crude = true;
      return;
    }
    const centre = 0.5 * panel.a + 0.5 * panel.b;
    const half = 0.5 * panel.b - 0.5 * panel.a;
    const { pole } = this;
    for (let i = 0; i < 15; i++) ys[offset + i] /= centre + half * NODES[i] - pole;
    kronrod15.estimate(panel, ys, offset);
  }

  fuse(panels: readonly Panel[], rules: FusedRules): number {
    let evaluations = 0;
    for (let i = 0; i < panels.length; i++) {
      const panel = panels[i];
      if (this.isNear(panel)) {
        rules.cauchy25(panel, this.momentsOn(panel));
        panel.crude = true;
        evaluations += 25;
      } else {
        rules.cauchy15(panel, this.pole);
        evaluations += 15;
      }
    }
    return evaluations;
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
   * The moments of `cauchyMoments`, made for this use. The first comes from the true distances, since next to
   * an end the scaled pole has lost the digits that its logarithm needs. Within `NEAR` the upward recurrence
   * magnifies errors far more slowly than the Chebyshev coefficients of a resolved g fall.
   */
  private momentsOn(panel: Panel): Float64Array {
    const twice = 2 * this.poleOn(panel);
    const toB = Math.abs(panel.b - this.pole);
    const toA = Math.abs(this.pole - panel.a);
    let even = toA > 1e-300 * toB && toB > 1e-300 * toA ? Math.log(toB / toA) : Math.log(toB) - Math.log(toA);
    let odd = 2 + 0.5 * twice * even;
    moments[0] = even;
    for (let k = 2; k <= 24; k += 2) {
      moments[k - 1] = odd;
      even = twice * odd - even;
      moments[k] = even;
      odd = twice * even - (odd + DRIVE[k]);
    }
    return moments;
  }

  private isNear({ a, b }: Panel): boolean {
    return Math.abs(2 * this.pole - b - a) < NEAR * (b - a);
  }

  /** The pole in the interval's own variable, which runs from −1 to 1. */
  private poleOn({ a, b }: Panel): number {
    return (2 * this.pole - b - a) / (b - a);
  }
}
