import type { ScalarIntegrand } from "@quadkit/adaptive";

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

/** The loops of so many functions are kept. */
const MOST_KEPT = 256;

/** By the source of their functions. Closures made at one place share a loop, which is then already optimized. */
const loops = new Map<string, Loop>();
let made = 0;
let forbidden = false;

/**
 * A loop that calls only this function, if code may be made here. JavaScript engines inline a function into a loop
 * that has seen no other. The routines' own loop sees them all, and so boxes each x and each value.
 */
export function ownLoop(f: ScalarIntegrand): Loop | undefined {
  const source = Function.prototype.toString.call(f);
  const kept = loops.get(source);
  if (kept !== undefined || forbidden) return kept;
  try {
    // Equal texts would share one compiled function, and with it the record of what it has called.
    const loop = new Function("f, xs, ys, start, end, shift", `${LOOP} // ${made++}`) as Loop;
    if (loops.size === MOST_KEPT) loops.clear();
    loops.set(source, loop);
    return loop;
  } catch {
    forbidden = true;
    return undefined;
  }
}
