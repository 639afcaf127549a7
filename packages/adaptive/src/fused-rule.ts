import type { Rule } from "@quadkit/rules";
import type { FusedRules } from "./abilities.js";
import type { Panel } from "./panel.js";
import type { Scheme } from "./scheme.js";

/** A scheme's rule as an integrand applies it to itself. It asks the driver for no samples, and counts its own. */
export class FusedRule implements Rule<Panel> {
  readonly size = 0;
  evaluations = 0;

  constructor(
    private readonly scheme: Required<Pick<Scheme, "fuse">>,
    private readonly rules: FusedRules,
  ) {}

  locate(): number {
    return 0;
  }

  estimate(panel: Panel): void {
    this.evaluations += this.scheme.fuse(panel, this.rules);
  }
}
