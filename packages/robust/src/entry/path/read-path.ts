import type { Call } from "@quadkit/adaptive";
import type { Complex } from "../quad-complex.js";
import { type Leg, legsOf } from "./leg.js";

/** Checks the vertices of a path, and gives its legs in order. */
export function readPath(call: Call, path: readonly Complex[]): Leg[] {
  if (!Array.isArray(path)) throw call.mistake("path", "an array of vertices { re, im }", path);
  if (path.length < 2) throw call.mistake("the number of vertices", "at least 2", path.length, true, "path");
  const vertices = Array.from(path, (z: Complex, i) => {
    if (typeof z !== "object" || z === null)
      throw call.mistake(`path[${i}]`, "{ re, im } with two numbers", z);
    return { re: call.finite(`path[${i}].re`, z.re), im: call.finite(`path[${i}].im`, z.im) };
  });
  return vertices.slice(1).flatMap((end, i) => {
    const start = vertices[i];
    call.finite(
      `the distance from path[${i}] to path[${i + 1}]`,
      Math.hypot(end.re - start.re, end.im - start.im),
    );
    return legsOf(start, end, i);
  });
}
