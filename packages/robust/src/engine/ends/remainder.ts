import type { Cell } from "../cells/cell.js";
import { NODES } from "../cells/nodes.js";
import type { Finding, Outcome, Part, Settled, Verdict } from "../finding.js";
import type { Reading } from "../fit/reading.js";
import type { Problem } from "../problem.js";
import type { End } from "./end.js";
import type { Estimate } from "./series.js";

/** The last stretch of an end, whose integral has been found by extrapolation and not by a model of its own. */
export class Remainder implements Finding {
  readonly kind = "remainder";

  /** @param why The message if its error is too large, or, if that is infinite, why there is no answer at all. */
  private constructor(private readonly why: (outcome: Outcome) => Verdict) {}

  /**
   * Takes over a cell, which may reach beyond the one being remedied.
   *
   * @param sums The integral of each component.
   */
  static of(
    cell: Cell,
    sums: readonly Estimate[],
    magnitude: number,
    { norm }: Problem,
    why: Remainder["why"],
  ): Settled[] {
    const [values, errors] = [sums.map(({ value }) => value), sums.map(({ error }) => error)];
    const given = {
      value: values[0],
      values: norm && values,
      error: norm ? norm.of(errors) : errors[0],
      magnitude,
    };
    return [{ cell, finding: new Remainder(why), given, takesOver: true }];
  }

  explain(_: Part, outcome: Outcome): Verdict {
    return this.why(outcome);
  }

  overrule({ error }: Part, outcome: Outcome): Verdict | undefined {
    return error < Infinity ? undefined : this.why(outcome);
  }
}

/** The integrals of one component over the shells of an end. */
export function termsOf(shells: readonly Reading[], component: number, end: End): Estimate[] {
  return shells.map(({ cell, lead, value: first, values, fits, error }) => {
    const value = values?.[component] ?? first;
    // A limit may be a double away from the true singular point.
    const steepness = Math.min(1, 4 * Math.abs(lead.ys[0] / lead.ys[NODES - 1] - 1));
    const blur = end.infinite
      ? 0
      : (steepness * Number.EPSILON * Math.abs(end.x)) / end.distanceOf(cell.nodeAt(0));
    return {
      value,
      error: (fits.find((fit) => fit.component === component)?.error ?? error) + blur * Math.abs(value),
    };
  });
}

export const eachComponent = <Item>({ width }: Problem, make: (component: number) => Item): Item[] =>
  Array.from({ length: width }, (_, component) => make(component));
