import { subdivisionWording } from "./messages.js";
import type { Wording } from "./report.js";

/**
 * @internal The words of all the classical routines: those of one subdivision, of `qng`, and of the sum of cycles in
 * `qawf`, whose diagnoses are told by their `count` of cycles.
 *
 * @param f What the routine calls its integrand.
 */
export function classicalWording(f = "f"): Wording {
  const { place, causes, cures } = subdivisionWording(f);
  return {
    place,
    causes: {
      ...causes,
      "out-of-evaluations": (_, { count, stretch }) =>
        `the tolerance is not met with ${count} points on [${stretch?.join(", ")}]`,
      "out-of-cycles": (_, { count, where }) =>
        `the tolerance is not met with ${count} cycle${count === 1 ? "" : "s"}, up to x = ${where}`,
      "cancelling-integral": () => "the cycles cancel, and rounding prevents relTol",
      "empty-range": () => "a is so large that a cycle is lost in its rounding",
      "stalled-extrapolation": (place, found) =>
        found.count === undefined
          ? `${causes["stalled-extrapolation"]?.(place, found)}`
          : `extrapolation over the cycles up to x = ${found.where} has stopped improving`,
      overflow: (place, found) =>
        found.count === undefined ? `${causes.overflow?.(place, found)}` : "the sum of the cycles overflows",
    },
    cures: {
      ...cures,
      "raise-max-cycles": () => "raise maxCycles",
      "loosen-rel-tol": (_, { count }) => `loosen ${count === undefined ? "relTol" : "the tolerance"}`,
      "scale-down": (_, { count }) => `scale ${count === undefined ? "it" : "g"} down`,
      "move-to-zero": () => "shift the variable",
    },
  };
}
