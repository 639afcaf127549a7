import { brief, type Diagnosis, type Wording } from "@quadkit/adaptive";
import { UNWEIGHTED } from "../wordings.js";
import type { Leg } from "./leg.js";

/** A diagnosis about the variable of a leg, as one about the path. A place on it is `[re, im]`. */
export function onPath({ where, stretch, cures, ...rest }: Diagnosis, leg: Leg): Diagnosis {
  const pointAt = (x: Diagnosis["where"]): number[] => {
    const { re, im } = leg.pointAt(Number(x));
    return [re, im];
  };
  return {
    ...rest,
    ...(where !== undefined && { where: pointAt(where) }),
    ...(stretch && { stretch: [pointAt(stretch[0]), pointAt(stretch[1])] }),
    cures: cures.map((cure) => (cure.kind === "move-to-zero" ? { ...cure, at: pointAt(cure.at) } : cure)),
    segment: leg.segment,
  };
}

export const pathWording = (): Wording => ({
  ...UNWEIGHTED,
  opening: ({ segment }) =>
    segment === undefined ? "" : `between path[${segment}] and path[${segment + 1}]: `,
  place({ where, stretch }) {
    const [z, from, to] = [where, ...(stretch ?? [where, where])].map(written);
    return from === to ? `near z = ${z}` : `on [${from}, ${to}]`;
  },
  cures: {
    ...UNWEIGHTED.cures,
    "add-points": () => "pass jumps and peaks as vertices",
    "point-at-peak": () => "if it has a narrow peak, make its place a vertex",
    "integrate-in-parts": () => "integrate the path in parts",
    "narrow-range": () => "move the path",
    "check-formula": () => "check the formula and the path",
  },
});

/** A part far below the other is only the rounding of the variable. */
function written(z: Diagnosis["where"]): string {
  const parts = z as readonly number[];
  const [re, im] = parts.map((part) => (Math.abs(part) < 1e-6 * Math.hypot(...parts) ? 0 : brief(part)));
  if (im === 0) return `${re}`;
  return re === 0 ? `${im}i` : `${re} ${im < 0 ? "-" : "+"} ${Math.abs(im)}i`;
}
