import { badArgument } from "./bad-argument.js";
import type { Goal } from "./goal.js";
import type { Mesh } from "./mesh.js";
import type { Panel } from "./panel.js";
import type { Progress, Scheme } from "./scheme.js";

/** What bisection needs for a scheme's `split`, `stop`, `trustStart` and `points`. A bundle of `qags` is without it. */
export const HOOKS = {
  cut(scheme: Scheme, panel: Panel): number | "whole" {
    const { a, b } = panel;
    const cut = scheme.split?.(panel) as number | "whole";
    if (cut === "whole" || (a <= cut && cut <= b)) return cut;
    throw badCut(panel, cut);
  },

  progress({ value, error, magnitude, count }: Mesh, goal: Goal, stalls: number, setbacks: number): Progress {
    const tolerance = goal.tolerance(value, magnitude);
    return { value, error, tolerance, magnitude, intervals: count, stalls, setbacks };
  },

  /** Charges each crude starting interval with the whole error, so that it is split before extrapolation. */
  distrust(mesh: Mesh, panels: readonly Panel[]): void {
    for (const panel of panels) if (panel.crude && panel.error > 0) panel.error = mesh.error;
    mesh.resum();
    mesh.requeue();
  },
};

export type Hooks = typeof HOOKS;

function badCut({ a, b }: Panel, cut: unknown): Error {
  const error = new RangeError(`split must give a point of the interval [${a}, ${b}], received ${cut}`);
  return badArgument(error, "scheme.split", "a function that gives a point of the interval");
}
