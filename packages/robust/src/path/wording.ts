import { brief } from "../findings/wording.js";
import type { Complex } from "../quad-complex.js";
import { withoutWeightAdvice } from "../weightless.js";
import type { Leg } from "./leg.js";

const NUMBER = String.raw`-?\d[\d.]*(?:e[-+]?\d+)?`;
const PLACE = /* @__PURE__ */ new RegExp(String.raw`\bx = (${NUMBER})`, "g");
const STRETCH = /* @__PURE__ */ new RegExp(String.raw`\[(${NUMBER}), (${NUMBER})\]`, "g");
const POWER_LAW = /(?:\|x [-+] [^|]+\||\bx)\^/g;

/** A message about the variable of a leg, as one about z. */
export function inTermsOfZ(message: string, leg: Leg): string {
  const [lowest, highest] = [Math.min(leg.from, leg.to), Math.max(leg.from, leg.to)];
  const z = (x: string): string => written(leg.pointAt(Math.min(Math.max(Number(x), lowest), highest)));
  const reworded = withoutWeightAdvice(message)
    .replace(PLACE, (_, x: string) => `z = ${z(x)}`)
    .replace(STRETCH, (_, from: string, to: string) => `[${z(from)}, ${z(to)}]`)
    .replace(POWER_LAW, "distance^")
    .replace(/\bin points\b/, "as vertices")
    .replace(/\bthe (limits|range)\b/, "the path");
  return `${onSegment(leg)}: ${reworded}`;
}

export function onSegment({ positions }: Leg): string {
  const index = Math.floor(positions[0]);
  return `between path[${index}] and path[${index + 1}]`;
}

/** A message has six digits of the variable, so a part far below the other is only their rounding. */
function written(z: Complex): string {
  const least = 1e-6 * Math.hypot(z.re, z.im);
  const [re, im] = [z.re, z.im].map((part) => (Math.abs(part) < least ? 0 : brief(part)));
  if (im === 0) return `${re}`;
  return re === 0 ? `${im}i` : `${re} ${im < 0 ? "-" : "+"} ${Math.abs(im)}i`;
}
