import type { Abilities, ScalarIntegrand } from "@quadkit/adaptive";

type Loop = (f: ScalarIntegrand, xs: Float64Array, ys: Float64Array, count: number) => number;

/** The only text that is ever made into code. It stops at a value that is no number, for the routine to report. */
const LOOP = `
  "use strict";
  for (let i = 0; i < count; i++) {
    const y = f(xs[i]);
    if (typeof y !== "number") return i;
    ys[i] = y;
  }
  return count;`;

/** The loops of so many functions are kept. */
const MOST_KEPT = 256;

/** By the source of their functions. Closures made at one place share a loop, which is then already optimized. */
const loops = new Map<string, Loop>();
let made = 0;
let forbidden = false;

/**
 * Sampling by a loop that calls only this function, if code may be made here. The engine inlines a function into
 * a loop that has seen no other. The routines' own loop sees them all, and boxes each x and each value.
 */
export function withOwnLoop(f: ScalarIntegrand): Abilities | undefined {
  const source = Function.prototype.toString.call(f);
  const loop = loops.get(source) ?? makeLoop();
  if (loop === undefined) return undefined;
  if (loops.size >= MOST_KEPT && !loops.has(source)) loops.clear();
  loops.set(source, loop);
  return new OwnLoop(f, loop);
}

class OwnLoop implements Abilities {
  constructor(
    private readonly f: ScalarIntegrand,
    private readonly loop: Loop,
  ) {}

  sample(xs: Float64Array, ys: Float64Array, count: number): number {
    return this.loop(this.f, xs, ys, count);
  }
}

function makeLoop(): Loop | undefined {
  if (forbidden) return undefined;
  try {
    // Equal texts would share one compiled function, and with it the record of what it has called.
    return new Function("f", "xs", "ys", "count", `${LOOP} // ${made++}`) as Loop;
  } catch {
    forbidden = true;
    return undefined;
  }
}
