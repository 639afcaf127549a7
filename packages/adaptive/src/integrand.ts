import { badArgument } from "./bad-argument.js";
import type { Batch } from "./batch.js";
import { isPromise, received } from "./received.js";

/** Returns f(x). */
export type ScalarIntegrand = (x: number) => number;

/** Sets `ys[i]` to f(`xs[i]`) for every i. Both arrays are reused after it returns, so send copies to a worker. */
export type VectorizedIntegrand = (xs: Float64Array, ys: Float64Array) => void;

/** The form of integrand that goes with the `vectorized` option. */
export type Integrand<Vectorized extends boolean = false> = Vectorized extends true
  ? VectorizedIntegrand
  : ScalarIntegrand;

const ASYNC_HINT = "; use quadAsync for an asynchronous integrand";

/** What an error needs of a `CallSpec`. */
interface Routine {
  readonly name: string;
  readonly scalarOnly?: boolean;
}

export function sampleScalar(
  routine: Routine,
  f: ScalarIntegrand,
  { xs, ys, count }: Batch,
  from: number,
): void {
  for (let i = from; i < count; i++) {
    const y = f(xs[i]);
    if (typeof y !== "number") throw notANumber(routine, y, xs[i]);
    ys[i] = y;
  }
}

export function sampleVectorized(routine: string, f: VectorizedIntegrand, batch: Batch): void {
  const views = batch.views();
  const ys = views[1];
  batch.blank();
  const returned: unknown = f(views[0], ys);
  // An array whose buffer has been transferred has no length.
  if (!batch.xs.length || !batch.ys.length) {
    throw badIntegrand(`${routine}: a vectorized integrand (xs, ys) must not transfer their buffers`);
  }
  if (returned !== undefined) checkFilled(routine, returned, ys);
}

/** Throws if a vectorized integrand gave its values back in place of storing them. */
export function checkFilled(routine: string, returned: unknown, ys: Float64Array): void {
  const pending = isPromise(returned);
  if (!pending && (returned === undefined || returned === ys || !ys.every(Number.isNaN))) return;
  throw badIntegrand(
    `${routine}: a vectorized integrand (xs, ys) must fill ys, not return its values; ` +
      `${received(returned)}${pending ? ASYNC_HINT : ""}`,
  );
}

export function notANumber({ name, scalarOnly }: Routine, y: unknown, x: number | Float64Array): Error {
  const forgotten =
    y === undefined ? `; is a return missing${scalarOnly ? "" : ", or the option vectorized: true"}?` : "";
  const hint = isPromise(y) ? ASYNC_HINT : "value" in Object(y) ? "; is .value missing?" : forgotten;
  return badIntegrand(`${name}: the integrand must return a number, ${received(y)} at x = ${x}${hint}`);
}

export const badIntegrand = (message: string): Error =>
  badArgument(new TypeError(message), "integrand", "a function that gives numbers");
