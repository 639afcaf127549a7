import type { Probing } from "@quadkit/adaptive";
import type { Cell } from "../mesh/cell.js";
import type { Aim } from "../problem.js";
import { cutAround } from "./features.js";
import { narrow } from "./narrowing.js";
import { asNoisy, isNoisy, mayBeNoise } from "./noise.js";
import { isUnexplained, roughnessOf, trailsToChase } from "./trails.js";

/** What a chase finds is ignored only if it is this far below the tolerance. */
const NEGLIGIBLE = 1e-3;
/** With its flanks, a peak holds no more than its height over this many widths of its top. */
const FLANKS = 8;

/** Follows what is unexplained in a cell whose error is small, in case it is the tip of something large. */
export function* chase(cell: Cell, { problem, tolerance }: Aim): Probing<Cell[]> {
  const { kernel, norm } = problem;
  for (const fit of cell.fits) {
    const testable = isUnexplained(fit) && mayBeNoise(fit);
    if (testable && (yield* isNoisy(cell, fit, roughnessOf(fit.piece).node))) return [asNoisy(cell, fit)];

    for (const trail of trailsToChase(cell, fit)) {
      const feature = yield* narrow(trail, true);
      if (!feature?.grew) continue;
      const { bracket } = trail;
      const span = FLANKS * feature.width || bracket[bracket.length - 1].x - bracket[0].x;
      const mass = feature.height * span * (kernel?.heightAt(feature.top.x) ?? 1);
      if ((norm?.ofOne(fit.component, mass) ?? mass) <= NEGLIGIBLE * tolerance) continue;
      return cutAround(cell, feature, roughnessOf(fit.piece).atNodes);
    }
  }
  return [cell.again({ chased: true })];
}
