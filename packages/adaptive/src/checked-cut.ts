import { badArgument } from "./bad-argument.js";
import type { Panel } from "./panel.js";
import type { Scheme } from "./scheme.js";

/** Where a scheme that has a `split` cuts a panel. */
export function checkedCut(scheme: Scheme, panel: Panel): number | "whole" {
  const { a, b } = panel;
  const cut = scheme.split?.(panel) as number | "whole";
  if (cut === "whole" || (a <= cut && cut <= b)) return cut;
  throw badCut(panel, cut);
}

function badCut({ a, b }: Panel, cut: unknown): Error {
  const error = new RangeError(`split must give a point of the interval [${a}, ${b}], received ${cut}`);
  return badArgument(error, "scheme.split", "a function that gives a point of the interval");
}
