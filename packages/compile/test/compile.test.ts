import { execFileSync } from "node:child_process";
import { FormulaError, parseFormula } from "@quadkit/formula";
import { qags, qawc, quad } from "quadkit";
import { afterEach, describe, expect, test, vi } from "vitest";
import { compile } from "../src/index.js";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe("parameters", () => {
  test("change without a new module, and each function keeps its own", () => {
    const parameters = { k: 1, s: 1 };
    const first = compile("x^k exp(-x/s)", { parameters });
    const modules = vi.spyOn(WebAssembly, "Module");
    parameters.k = 9;
    const second = first.with({ k: 3 });
    const third = second.with({ s: 2 });
    const gammas = [first, second, third, first].map((f) => quad(f, 0, Infinity).value);
    for (const [i, expected] of [1, 6, 96, 1].entries()) expect(gammas[i]).toBeCloseTo(expected, 6);
    expect(modules).not.toHaveBeenCalled();
  });

  test("reach a function that has no vector form, and a part with no variable", () => {
    const f = compile("erf(k x) + gamma(k)", { parameters: { k: 1 } }).with({ k: 4 });
    expect(f(0.25)).toBeCloseTo(0.8427007929497149 + 6, 14);
  });
});

test("a formula may be a constant, parsed already, or in up to 256 variables", () => {
  expect(qags(compile("2pi"), 0, 1).value).toBeCloseTo(2 * Math.PI, 14);
  expect(compile(parseFormula("t²"))(3)).toBe(9);
  expect(compile("x/y", { variables: ["y", "x"] })([2, 6])).toBe(3);
  const variables = Array.from({ length: 256 }, (_, i) => `v_${i}`);
  expect(compile("v_255 - v_1", { variables })(variables.map((_, i) => i * i))).toBe(255 * 255 - 1);
});

test("formulas that differ only in their numbers share a module", () => {
  const first = compile("3x + 1");
  const modules = vi.spyOn(WebAssembly, "Module");
  expect([compile("5t + 2")(1), first(1)]).toEqual([7, 4]);
  expect(modules).not.toHaveBeenCalled();
});

test("the longest formulas compile", () => {
  const tower = compile(Array(250).fill("x").join("^"));
  expect([tower.backend, tower(Math.SQRT2)]).toEqual(["simd", expect.closeTo(2, 12)]);
  const calls = compile(Array(100).fill("erf(x)").join("+"));
  expect([calls.backend, calls(1)]).toEqual(["simd", expect.closeTo(84.2700792949715, 10)]);
});

test("compiling twice changes nothing, and the caller's function is left as it was", () => {
  const plain = (x) => x;
  const compiled = compile(plain);
  expect(compile(compiled)).toBe(compiled);
  expect(Reflect.ownKeys(plain)).toEqual(["length", "name"]);
});

test.each([
  [() => compile("sin(x"), FormulaError, "never closed"],
  [() => compile("x z", { variables: ["x", "y"] }), FormulaError, 'Unknown name "z". Use x, y'],
  [() => compile("x", { variables: ["x", "x"] }), FormulaError, "given twice"],
  [() => compile("x", { variables: "x" }), TypeError, "variables must be an array"],
  [() => compile("x", { variables: Array(257).fill("x") }), RangeError, "at most 256 variables"],
  [() => compile(3), TypeError, "a formula or a function, received number"],
  [() => compile("k x", { k: 2 }), TypeError, "{ parameters: { k: … } }"],
  [() => compile("k x", { parameters: ["k"] }), TypeError, "such as { k: 2 }, received array"],
  [() => compile("k x", { parameters: { k: "2" } }), TypeError, "parameter k must be a number"],
  [() => compile(parseFormula("k x", { parameters: ["k"] })), TypeError, "parameter k must be a number"],
  [
    () => compile("k x", { parameters: { k: 2 } }).with({ K: 1 }),
    TypeError,
    '"K" is not a parameter of this formula, which has k',
  ],
  [() => compile("x y", { variables: ["x", "y"] })(1), TypeError, "an array of 2 numbers"],
  [() => compile("x")("1"), TypeError, "takes a number"],
  [() => compile((xs, ys) => ys.set(xs)), TypeError, "must take one number"],
  [() => compile(Math.sin, {}), TypeError, "takes no options"],
])("a mistake is named: %s", (attempt, Kind, words) => {
  expect(attempt).toThrow(Kind);
  expect(attempt).toThrow(words);
});

test("neither a formula nor a function's source becomes JavaScript", () => {
  const sources = [];
  vi.stubGlobal(
    "Function",
    new Proxy(Function, { construct: (target, args) => sources.push(args.join()) && new target(...args) }),
  );
  compile("12345 x");
  expect(sources).toEqual([]);
  compile((x) => 12345 * x);
  expect(sources).toHaveLength(1);
  expect(sources[0]).not.toContain("12345");
});

describe.each([
  ["is missing", () => undefined],
  [
    "is forbidden",
    () => ({
      Memory: WebAssembly.Memory,
      Table: WebAssembly.Table,
      Module: class {
        constructor() {
          throw new Error("refused by the policy");
        }
      },
    }),
  ],
  [
    "cannot reserve its memory",
    () => ({
      Module: WebAssembly.Module,
      Instance: WebAssembly.Instance,
      Table: WebAssembly.Table,
      Memory: class {
        constructor() {
          throw new RangeError("could not allocate memory");
        }
      },
    }),
  ],
])("where WebAssembly %s", (_, standIn) => {
  test("a formula is interpreted and a function keeps its loop, with the same answers", async () => {
    vi.stubGlobal("WebAssembly", standIn());
    vi.resetModules();
    const { compile } = await import("../src/index.js");
    const f = compile("x^k", { parameters: { k: 1 } }).with({ k: 0.5 });
    const g = compile((x) => x * x);
    expect([f.backend, f(4), g.backend]).toEqual(["interpreter", 2, "specialized"]);
    expect(qags(f, 0, 1).value).toBeCloseTo(2 / 3, 12);
    expect(qawc(g, 0, 2, { pole: 1 }).value).toBeCloseTo(4, 12);
    expect(compile("x - y", { variables: ["x", "y"] })([5, 3])).toBe(2);
  });
});

/** Runs a script on the built packages, in a Node of its own, and gives what it prints. */
function inNode(flags, script) {
  const [compiler, library] = ["../dist/index.js", "../../quad/dist/index.js"].map(
    (path) => new URL(path, import.meta.url),
  );
  const imports = `import { compile } from "${compiler}"; import { qags } from "${library}";`;
  return JSON.parse(
    execFileSync(process.execPath, [...flags, "--input-type=module", "-e", imports + script], {
      encoding: "utf8",
    }),
  );
}

test("where new Function is forbidden, a function runs as it is", () => {
  const script = `const [f, g] = [compile("3x^2"), compile((x) => 3 * x * x)];
    console.log(JSON.stringify([f, g].map((h) => [h.backend, qags(h, 0, 2).value])));`;
  expect(inNode(["--disallow-code-generation-from-strings"], script)).toEqual([
    ["simd", expect.closeTo(8, 12)],
    ["plain", expect.closeTo(8, 12)],
  ]);
});

test("formulas that are dropped leave no memory behind", () => {
  // The bits of n choose the operators, so that no two formulas have the same code.
  const script = `
    const heapAfter = async (from, to) => {
      for (let n = from; n < to; n++) {
        const f = compile("x" + [...n.toString(4)].map((digit) => "+-*/"[digit] + "x").join(""));
        if (f.backend !== "simd" || qags(f, 1, 2).evaluations === 0) throw new Error(String(n));
      }
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 10, gc()));
      return process.memoryUsage().heapUsed;
    };
    const before = await heapAfter(0, 3000);
    console.log((await heapAfter(3000, 9000) - before) / 6000);`;
  // A formula that was kept would hold over 2,000 bytes.
  expect(inNode(["--expose-gc"], script)).toBeLessThan(100);
});
