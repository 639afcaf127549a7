import { ABILITIES, type Family } from "@quadkit/adaptive";
import { afterEach, describe, expect, test, vi } from "vitest";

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

  test("is not offered in several variables", () => {
    expect(compile("x y", { variables: ["x", "y"] })[ABILITIES].family).toBeUndefined();
  });
});
