import * as quadkit from "quadkit";
import { describe, expect, it } from "vitest";
import { typeErrors } from "./samples/typecheck.js";

const COMMON = "relTol absTol maxIntervals onFailure";
const QUAD = `${COMMON} points scan weight`;
const CUBATURE = "relTol absTol onFailure maxEvaluations seed weight points outlines";
const ASYNC = "signal concurrency";

/** Calls in which `…` stands for the optional keys, with those keys. */
const CALLS = {
  // From a literal `vectorized: undefined` TypeScript infers neither form, so there the parameter needs its type.
  "quad((x: number) => x, 0, 1, { … })": "vectorized",
  "quad((x) => x, 0, 1, { … })": QUAD,
  'quad((x) => x, 0, 1, { weight: { kind: "algebraic", alpha: 1, beta: 1, … } })': "log",
  "quadAsync(async (x) => x, 0, 1, { … })": `${QUAD} ${ASYNC}`,
  "quadVector((x, out) => out.fill(x), 0, 1, { size: 2, … })": `${QUAD} norm`,
  "quadComplex((x) => ({ re: x, im: x }), 0, 1, { … })": QUAD,
  "quadLog((x) => x, 0, 1, { … })": `${COMMON} points scan`,
  "quadPath((z) => z, [{ re: 0, im: 0 }, { re: 1, im: 0 }], { … })": `${COMMON} scan`,
  "cubature((p) => p[0], [0, 0], [1, 1], { … })": CUBATURE,
  "cubatureAsync(async (p) => p[0], [0, 0], [1, 1], { … })": `${CUBATURE} ${ASYNC}`,
  "cubature((p: Float64Array) => p[0], [0], [1], { … })": "vectorized",
  "antiderivative((x) => x, 0, 1, { … }).at(1)": `${COMMON} points`,
  "fourierTransform((x) => x, 0, 1, { … }).at(1)": `${COMMON} points`,
  "hilbertTransform((x) => x, 0, 1, { … }).at(2)": `${COMMON} points`,
  "cumulativeTrapezoid([1, 2], 1, { … })": "initial missing",
  "trapezoid([1, 2], [new Date(0), new Date(1)], { … })": "missing",
  "simpson([1, 2], 1, { … })": "missing",
  "tabulated([new Date(0), new Date(1)], [1, 2], { … })(new Date(0))": "missing",
  "tabulated([0, 1], [1, 2], { … })(0.5)": "interpolation",
  "qags((x) => x, 0, 1, { … })": COMMON,
  "qag((x) => x, 0, 1, { … })": `${COMMON} rule`,
  "qng((x) => x, 0, 1, { … })": COMMON,
  "qagi((x) => x ** -2, 1, Infinity, { … })": COMMON,
  "qagp((x) => x, 0, 1, { points: [0.5], … })": COMMON,
  "qawc((x) => x, 0, 1, { pole: 2, … })": COMMON,
  "qaws((x) => x, 0, 1, { alpha: 1, beta: 1, … })": `${COMMON} log`,
  'qfour((x) => x, 0, 1, { kind: "sin", omega: 1, … })': COMMON,
  'qawf((x) => 1 / x, 1, { kind: "sin", omega: 1, … })': `${COMMON} maxCycles`,
  "d01aj((x) => x, 0, 1, 0, 1e-6, { … })": "lw liw ifail",
  "integrate((x) => x, 0, 1, { rule: kronrod21 }, { … })": COMMON,
  "integrate((x) => x, 0, 1, { rule: kronrod21, … })": "points extrapolate",
};

const withUndefined = (call: string, keys: string): string =>
  call.replace("…", keys.replace(/\w+/g, "$&: undefined,"));

const PREAMBLE = `import { ${Object.keys(quadkit)} } from "quadkit";
import type { Integrand, QuadOptions } from "quadkit";
import { compile } from "quadkit/compile";
`;

const REFUSED = [
  "quad((x: number) => x * x, 0, 1, { vectorized: true })",
  "quad((x) => x * x, 0, 1, { vectorized: true })",
  "qags(Math.exp, 0, 1, { vectorized: true })",
  "quadAsync(async (x: number) => x, 0, 1, { vectorized: true })",
  "fourierTransform(Math.exp, 0, 1, { vectorized: true })",
  "qawc(Math.exp, 0, 1, { pole: undefined })",
  "parametric((x: number, { k }: { k: string }) => k.length * x, 0, 1)",
];

/** These run correctly, and a rule on the number of parameters or on the return type would refuse them. */
const ACCEPTED = [
  "quad((xs, ys) => ys.set(xs), 0, 1, { vectorized: true })",
  "quad((xs, ys) => { ys.set(xs); return xs.length; }, 0, 1, { vectorized: true })",
  'quad(compile("x"), 0, 1, { vectorized: true })',
  "parametric((x: number, { k }: { k: number }) => k * x, 0, 1)",
  "parametric((xs, ys, { k }: { k: number }) => ys.fill(k * xs[0]), 0, 1, { vectorized: true })",
  "const options = { vectorized: false }; quad(Math.exp, 0, 1, options)",
  "<V extends boolean>(f: Integrand<V>, options: QuadOptions<V>) => quad(f, 0, 1, options)",
];

const undefinedCalls = Object.entries(CALLS).map(([call, keys]) => withUndefined(call, keys));
const programs = [...undefinedCalls, ...REFUSED, ...ACCEPTED];
const errors = typeErrors(new Map(programs.map((code, i) => [`program-${i}`, PREAMBLE + code])), {
  exactOptionalPropertyTypes: true,
});
const errorsOf = (code: string) =>
  errors.filter((error) => error.startsWith(`program-${programs.indexOf(code)}:`));

const run = (code: string): unknown =>
  new Function(...Object.keys(quadkit), `return ${code.replace(/: (number|Float64Array)\)/, ")")}`)(
    ...Object.values(quadkit),
  );

describe.each(Object.entries(CALLS))("%s", (call, keys) => {
  it("compiles with every option undefined", () => {
    expect(errorsOf(withUndefined(call, keys))).toEqual([]);
  });

  it("takes undefined as left out", async () => {
    expect(await run(withUndefined(call, keys))).toEqual(await run(withUndefined(call, "")));
  });
});

it.each(REFUSED)("%s is a type error", (code) => {
  expect(errorsOf(code)).not.toEqual([]);
});

it.each(ACCEPTED)("%s compiles", (code) => {
  expect(errorsOf(code)).toEqual([]);
});
