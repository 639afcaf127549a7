import type { ScalarIntegrand } from "@quadkit/adaptive";
import { Cache } from "./cache.js";

/**
 * Sets `ys[i + shift]` to f(`xs[i]`) for i from `start` up to `end`. It stops at a value that is no number,
 * and returns where it stopped.
 */
export type Loop = (
  f: ScalarIntegrand,
  xs: Float64Array,
  ys: Float64Array,
  start: number,
  end: number,
  shift: number,
) => number;

/** The only text that is ever made into code. */
const LOOP = `
  "use strict";
  for (let i = start; i < end; i++) {
    const y = f(xs[i]);
    if (typeof y !== "number") return i;
    ys[i + shift] = y;
  }
  return end;`;

/** By the source of their functions, so that closures made at one place share a loop. */
const loops = /* @__PURE__ */ new Cache<Loop>();
let made = 0;
let forbidden = false;

/**
 * A loop that calls only this function, if code may be made here. JavaScript engines inline a function into a loop
 * that has seen no other. The routines' own loop sees them all, and so boxes each x and each value.
 */
export function ownLoop(f: ScalarIntegrand): Loop | undefined {
  if (forbidden) return undefined;
  try {
    // Equal texts would share one compiled function, and with it the record of what it has called.
    const make = () => new Function("f, xs, ys, start, end, shift", `${LOOP} // ${made++}`) as Loop;
    return loops.obtain(Function.prototype.toString.call(f), make);
  } catch {
    forbidden = true;
    return undefined;
  }
}
