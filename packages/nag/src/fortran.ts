import { qags } from "@quadkit/qags";
import { qawc } from "@quadkit/qawc";
import { qfour } from "@quadkit/qfour";
import { classicalOptions } from "./classical.js";
import { type NagFortranOptions, type NagFortranResult, Workspace } from "./workspace.js";

/**
 * `qags` in the style of D01AJF. `ifail` is 1 to 5 as QUADPACK's `ier`, or 6 if `lw < 4` or `liw < 1`.
 *
 * @example
 * d01aj(Math.log, 0, 1, 0, 1e-6).result; // -1.000000…
 */
export function d01aj(
  f: (x: number) => number,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  options?: NagFortranOptions,
): NagFortranResult {
  const workspace = new Workspace("d01aj", options);
  if (workspace.shortage) return workspace.refuse(6, workspace.shortage);
  return workspace.deliver(qags(f, a, b, classicalOptions(epsabs, epsrel, workspace.room)));
}

/**
 * `d01aj` for a vectorized integrand, which fills `ys`, in the style of D01ATF.
 *
 * @example
 * d01at((xs, ys) => ys.set(xs.map(Math.log)), 0, 1, 0, 1e-6).result; // -1.000000…
 */
export function d01at(
  f: (xs: Float64Array, ys: Float64Array) => void,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  options?: NagFortranOptions,
): NagFortranResult {
  const workspace = new Workspace("d01at", options);
  if (workspace.shortage) return workspace.refuse(6, workspace.shortage);
  return workspace.deliver(
    qags(f, a, b, { ...classicalOptions(epsabs, epsrel, workspace.room), vectorized: true }),
  );
}

/**
 * `qfour` in the style of D01ANF. `ifail` is 1 to 5 as QUADPACK's `ier`, 6 for a bad `key`, or 7 if
 * `lw < 4` or `liw < 2`.
 *
 * @param key 1 for the weight cos ωx, 2 for sin ωx.
 * @example
 * d01an((x) => x, 0, Math.PI, 1, 2, 0, 1e-6).result; // 3.14159265…, which is π
 */
export function d01an(
  g: (x: number) => number,
  a: number,
  b: number,
  omega: number,
  key: number,
  epsabs: number,
  epsrel: number,
  options?: NagFortranOptions,
): NagFortranResult {
  const workspace = new Workspace("d01an", options, 2);
  if (key !== 1 && key !== 2)
    return workspace.refuse(6, `key must be 1 (cosine) or 2 (sine), received ${key}`);
  if (workspace.shortage) return workspace.refuse(7, workspace.shortage);
  const kind = key === 1 ? "cos" : "sin";
  return workspace.deliver(
    qfour(g, a, b, { ...classicalOptions(epsabs, epsrel, workspace.room), kind, omega }),
  );
}

/**
 * `qawc` in the style of D01AQF: the principal value of ∫ g(x) / (x − c) dx. `ifail` is 1 to 3 as
 * QUADPACK's `ier`, 4 if `c` is `a` or `b`, or 5 if `lw < 4` or `liw < 1`.
 *
 * @example
 * d01aq(() => 1, 0, 3, 1, 0, 1e-6).result; // 0.693147…, which is ln(2)
 */
export function d01aq(
  g: (x: number) => number,
  a: number,
  b: number,
  c: number,
  epsabs: number,
  epsrel: number,
  options?: NagFortranOptions,
): NagFortranResult {
  const workspace = new Workspace("d01aq", options);
  if (c === a || c === b) return workspace.refuse(4, `c must differ from a and b, received ${c}`);
  if (workspace.shortage) return workspace.refuse(5, workspace.shortage);
  return workspace.deliver(qawc(g, a, b, { ...classicalOptions(epsabs, epsrel, workspace.room), pole: c }));
}
