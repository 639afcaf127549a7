import { Batch, type Call } from "@quadkit/adaptive";
import type { Complex } from "../quad-complex.js";
import type { Leg } from "./leg.js";

/** Fills a batch with the two parts of f, at the points of a leg that its abscissae stand for. */
export type PathSampler = (leg: Leg, batch: Batch) => void;

export const pathSampler = (call: Call): PathSampler => (call.vectorized ? allAtOnce(call) : oneByOne(call));

function oneByOne(call: Call): PathSampler {
  const f = call.f as (z: Complex) => Complex;
  return (leg, { xs, ys, count }) => {
    for (let i = 0; i < count; i++) {
      const w = f(leg.pointAt(xs[i]));
      if (typeof w?.re !== "number" || typeof w.im !== "number") {
        const { re, im } = leg.pointAt(xs[i]);
        const name = `the value of the integrand at z = { re: ${re}, im: ${im} }`;
        throw call.mistake(name, "{ re, im } with two numbers", w, false, "integrand");
      }
      ys[2 * i] = w.re;
      ys[2 * i + 1] = w.im;
    }
  };
}

function allAtOnce(call: Call): PathSampler {
  // Points and values both take two numbers, so they pass as a real batch of twice the length.
  const pairs = new Batch();
  return (leg, { xs, ys, count }) => {
    pairs.reserve(2 * count);
    pairs.count = 2 * count;
    for (let i = 0; i < count; i++) {
      const { re, im } = leg.pointAt(xs[i]);
      pairs.xs[2 * i] = re;
      pairs.xs[2 * i + 1] = im;
    }
    call.sample(pairs);
    ys.set(pairs.ys.subarray(0, 2 * count));
  };
}
