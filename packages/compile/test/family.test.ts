import { ABILITIES, type Family } from "@quadkit/adaptive";
import { afterEach, describe, expect, test, vi } from "vitest";
import { ARENA_SIZE } from "../src/layout.js";
import { SPECIAL_VALUES, sampled } from "./support.js";

const grid = (count: number) => Float64Array.from({ length: count }, (_, i) => (3 * (i + 1)) / count);

afterEach(() => vi.unstubAllGlobals());

describe.each(["simd", "interpreter"])("the family of a formula on the %s backend", async (backend) => {
  if (backend === "interpreter") vi.stubGlobal("WebAssembly", undefined);
  vi.resetModules();
  const { compile } = await import("../src/index.js");
  const made = compile("x").backend;
  vi.unstubAllGlobals();
  const familyOf = (text: string, parameters: Record<string, number>): Family =>
    compile(text, { parameters })[ABILITIES].family();

  test("has every parameter, with the values of the function that gave it", () => {
    const f = compile("k x", { parameters: { unused: 7, k: 1 } }).with({ k: 2 });
    expect(made).toBe(backend);
    expect(f[ABILITIES].family()).toMatchObject({ names: ["unused", "k"], defaults: [7, 2] });
  });

  test("gives members, rows and hints at other values", () => {
    const family = familyOf("s abs(x-c)", { c: 0, s: 1 });
    const values = Float64Array.of(0.25, 2);
    const member = family.member(values);
    expect([...family.sampler(Float64Array.of(0, 1, 2))(values)]).toEqual([0.5, 1.5, 3.5]);
    expect(family.hints(values, 0, 1)).toEqual([0.25]);
    values[0] = 0.5;
    expect(family.hints(values, 0, 1)).toEqual([0.5]);
    expect([member(1), member[ABILITIES].hints(0, 1)]).toEqual([1.5, [0.25]]);
  });

  const expectRow = (family: Family, row: Float64Array, values: number[], xs: Float64Array) => {
    const copy = [...row];
    const expected = sampled(family.member(values), [...xs]);
    expect(copy).toHaveLength(xs.length);
    expect(copy.findIndex((y, i) => !Object.is(y, expected[i]))).toBe(-1);
  };

  test.each([
    "x",
    "3",
    "k c",
    "sqrt(x) + 2",
    "x^k exp(-(x^c))",
    "exp(-x^2) c/((k-x)^2 + c^2)",
    "x > c ? log(x-c) : sin(k x)",
    "(sin(k x) - k x cos(k x))^2 + sin(k x)",
    "erf(x) gamma(c) + erf(k erfc(c x))",
    "betareg(k, 2, 1/(c + x^2))",
  ])("has rows of %s with the digits of its members", (text) => {
    const family = familyOf(text, { k: 1, c: 1 });
    for (const xs of [...[0, 1, 2, 3, 5, 67].map(grid), Float64Array.from(SPECIAL_VALUES)]) {
      const row = family.sampler(xs);
      for (const values of [
        [1.5, 2],
        [2, 2],
        [2, -0.5],
        [1e9, 0],
        [2, -0],
        [Number.NaN, 1],
        [1.5, 2],
      ])
        expectRow(family, row(values), values, xs);
    }
  });

  test("keeps its own copy of the points", () => {
    const xs = Float64Array.of(1, 2);
    const row = familyOf("k log(x)", { k: 1 }).sampler(xs);
    xs.fill(-1);
    expect([...row([2])]).toEqual([0, 2 * Math.LN2]);
  });

  test("has samplers that take turns, with more points than the engine holds", () => {
    const families = ["k exp(-x) + sqrt(x)", "erf(k x) + erfc(x)"].map((text) => familyOf(text, { k: 1 }));
    const meshes = [7, ARENA_SIZE / 8, ARENA_SIZE / 2 + 1].map(grid);
    const samplers = families.flatMap((family) =>
      meshes.map((xs) => ({ family, xs, row: family.sampler(xs) })),
    );
    for (const k of [2, 3]) for (const { family, xs, row } of samplers) expectRow(family, row([k]), [k], xs);
  });

  test("has a derivative for each name, with the same defaults and hints", () => {
    const family = familyOf("s^2 abs(x-c)", { c: 0.25, s: 3, unused: 1 });
    const [byS, byUnused] = [family.derivative("s"), family.derivative("unused")];
    expect(family.derivative("s")).toBe(byS);
    expect(byS).toMatchObject({ names: family.names, defaults: [0.25, 3, 1] });
    expect([...byS.sampler(Float64Array.of(0, 1))([0.5, 4, 0])]).toEqual([4, 4]);
    expect(byS.hints([0.5, 4, 0], 0, 1)).toEqual([0.5]);
    expect(byS.derivative("c").member([0.5, 4, 0])(1)).toBe(-8);
    expect([...byUnused.sampler(Float64Array.of(0, 1))([0.5, 4, 0])]).toEqual([0, 0]);
  });

  test("is not offered in several variables", () => {
    expect(compile("x y", { variables: ["x", "y"] })[ABILITIES].family).toBeUndefined();
  });
});
