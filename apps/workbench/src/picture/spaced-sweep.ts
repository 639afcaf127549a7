import type { SweepText } from "../grid.js";
import type { Row } from "../sweep.js";
import type { PictureOptions } from "./figure.js";
import { drawSweep } from "./sweep.js";

/** Draws a sweep on the axis that suits its values: a list in ascending order, and equal ratios by their logarithm. */
export function drawSpacedSweep(
  sweep: SweepText,
  rows: readonly Row[],
  options: PictureOptions,
): SVGSVGElement {
  if ("list" in sweep)
    return drawSweep(
      sweep.name,
      [...rows].sort((a, b) => a.at - b.at),
      options,
    );
  if (!sweep.isLogarithmic) return drawSweep(sweep.name, rows, options);
  const placed = rows.map((row) => ({ ...row, at: Math.log10(Math.abs(row.at)) }));
  return drawSweep(`log₁₀ |${sweep.name}|`, placed, options);
}
