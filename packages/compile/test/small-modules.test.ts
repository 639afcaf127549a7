// Some browsers compile only small modules at once on their main thread.

import { ABILITIES } from "@quadkit/adaptive";
import * as library from "quadkit";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { ConstantPool } from "../src/constant-pool.js";
import { bytes, CONSTANTS } from "../src/layout.js";
import { RULE_NAMES, ruleKernel, trialKernel } from "../src/rules/kernels.js";
import { ROUTINES } from "./support.js";

test.each(RULE_NAMES)("a host that takes the trial module has room for %s", (name) => {
  const pool = new ConstantPool(new ArrayBuffer(2 * bytes(CONSTANTS)));
  expect(ruleKernel(name, pool).length).toBeLessThanOrEqual(trialKernel().length);
});

const FORMULAS = [
  ["exp(-x) / (k + x^2)", (x, k) => Math.exp(-x) / (k + x * x)],
  [
    "exp(-x) (sin(k x) + tan(1/(k + x)) + asinh(k x) + atan(k x) + (1 + x)^k + cbrt(k + x) + tanh(k x))",
    (x, k) =>
      Math.exp(-x) *
      (Math.sin(k * x) +
        Math.tan(1 / (k + x)) +
        Math.asinh(k * x) +
        Math.atan(k * x) +
        (1 + x) ** k +
        Math.cbrt(k + x) +
        Math.tanh(k * x)),
  ],
];

describe.each([
  [256, ["interpreter", "interpreter"]],
  [4096, ["simd", "interpreter"]],
  [Infinity, ["simd", "simd"]],
])("where a module may have %d bytes", (limit, backends) => {
  let compile: typeof import("../src/index.js").compile;
  beforeAll(async () => {
    const { Module } = WebAssembly;
    vi.spyOn(WebAssembly, "Module").mockImplementation(
      class extends Module {
        constructor(binary) {
          if (binary.length > limit) throw new RangeError("disallowed on the main thread");
          super(binary);
        }
      },
    );
    vi.resetModules();
    ({ compile } = await import("../src/index.js"));
  });
  afterAll(() => vi.restoreAllMocks());
  const compiled = (text) => compile(text, { parameters: { k: 1.5 } });

  test("whatever fits is still compiled", () => {
    expect(FORMULAS.map(([text]) => compiled(text).backend)).toEqual(backends);
    for (const f of [compiled("k x"), compile(Math.exp)])
      expect(f[ABILITIES].fusedRules?.() !== undefined).toBe(limit === Infinity);
  });

  test.each([
    ...Object.entries(ROUTINES),
    ["qfour", [0.1, 3, { kind: "cos", omega: 0.5 }]],
    ["qawc", [0.1, 30, { pole: 0.2 }]],
  ])("%s runs as on the plain function: %j", (name, [a, b, options]) => {
    const run = (f) => ({ ...library })[name](f, a, b, { ...options, onFailure: "return" });
    for (const [text, model] of FORMULAS) {
      const plain = (x) => model(x, 1.5);
      const { status, value } = run(plain);
      for (const f of [compiled(text), compile(plain)])
        expect(run(f)).toMatchObject({ status, value: expect.closeTo(value, 11) });
    }
  });

  test.each(FORMULAS)("%s has its rows and their derivatives", (text, model) => {
    const family = compiled(text)[ABILITIES].family();
    const rowOf = (each) => each.sampler(Float64Array.of(0.5))([2])[0];
    expect(rowOf(family)).toBeCloseTo(model(0.5, 2), 13);
    expect(rowOf(family.derivative("k"))).toBeCloseTo((model(0.5, 2.00001) - model(0.5, 1.99999)) / 2e-5, 8);
  });
});
