import type { Rule } from "@quadkit/rules";
import { badArgument } from "./bad-argument.js";
import type { Call } from "./call.js";
import type { Panel } from "./panel.js";

/** What no rule would write by chance. */
const UNSET = -1.2345e-300;

/** A caller's rule, which is made to keep its side of the bargain. Panels are reused, so a lapse would not show. */
export function checkedRule(call: Call, name: string, rule: Rule<Panel>): Rule<Panel> {
  const size = rule?.size;
  if (!Number.isInteger(size) || typeof rule.locate !== "function" || typeof rule.estimate !== "function") {
    throw call.mistake(name, "a rule with size, locate and estimate, such as gaussKronrod(21)", rule);
  }
  return {
    size,
    locate(panel, xs, offset) {
      const count = rule.locate(panel, xs, offset);
      if (Number.isInteger(count) && count >= 0 && count <= size) return count;
      throw call.mistake(
        `the result of ${name}.locate`,
        `the number of points, up to ${size}`,
        count,
        false,
        `${name}.locate`,
      );
    },
    estimate(panel, ys, offset) {
      panel.value = panel.error = UNSET;
      rule.estimate(panel, ys, offset);
      if (panel.value !== UNSET && panel.error !== UNSET) return;
      const duty = "set the value and the error of its interval";
      const error = new TypeError(`${call.routine}: ${name}.estimate must ${duty}`);
      throw badArgument(error, `${name}.estimate`, `written to ${duty}`);
    },
  };
}
