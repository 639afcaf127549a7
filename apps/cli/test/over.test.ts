import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { BUILT_COMMAND, json, quadkit, Recorder, words } from "./support.js";

const SQUARE = "--over u=0:1 --over v=0:1";
const cube = (dimension: number) => Array.from({ length: dimension }, (_, i) => `--over t${i}=0:1`).join(" ");
const MANY = `exp(t0+t9) ${cube(10)}`;

afterEach(() => vi.restoreAllMocks());

it.each([
  ['"x y" --over x=0:1 --over y=0:x', 1 / 8],
  ["x --over y=0:1 --over x=0:y", 1 / 6],
  ["--over=x=0:1 -x --over y=x:0", 1 / 3],
  ["1 --over x=-1:1 --over y=-sqrt(1-x^2):sqrt(1-x^2)", Math.PI],
  ["exp(-x^2-y^2) --over x=-inf:inf --over y=0:inf", Math.PI / 2],
  ["exp(-y) --over x=0:inf --over y=x:inf", 1],
  ["1 --over x=0:1 --over y=0:1-x --over z=0:1-x-y --rel-tol 1e-9", 1 / 6],
  ["k --over x=0:r --over y=0:m*x --set r=2 --set m=3r --set k=5", 60],
  ['1 --over x=0:2 --over "y=0:x<1 ? x : 1"', 1.5],
  ['1 --over x=0:2 --over "y=x<1 ? x : x==5 ? 9 : 1:(x<1 ? 2 : 3)"', 3.5],
  ['"x^2 y^4" --over x=-inf:inf --over y=0:inf --normal', 1.5],
  ["θ --over θ=0:pi", Math.PI ** 2 / 2],
])("integrates %s", async (line, exact) => {
  expect(await json(line)).toMatchObject({ status: "ok", value: expect.closeTo(exact, 7) });
});

it("prints like one variable, with the method in place of the intervals", async () => {
  expect(await quadkit(`u+v ${SQUARE}`)).toEqual({
    code: 0,
    stderr: "",
    stdout: expect.stringMatching(
      /^value {8}(1|0\.9999)\S*\nerror {8}\S+\nstatus {7}ok\nevaluations {2}\d+\nmethod {7}cells\n$/,
    ),
  });
});

it.each(["--rel-tol 1e-2", "--abs-tol 1e-2"])("does less work with %s", async (flag) => {
  const [loose, tight] = [await json(`abs(u-v) ${SQUARE} ${flag}`), await json(`abs(u-v) ${SQUARE}`)];
  expect(loose.value).toBeCloseTo(1 / 3, 2);
  expect(loose.evaluations).toBeLessThan(tight.evaluations);
});

it("repeats itself for a seed, and differs for another", async () => {
  const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => json(`${MANY} --seed ${seed}`)));
  expect(again).toEqual(first);
  expect(other.value).not.toBe(first.value);
  expect(other.value / (Math.E - 1) ** 2).toBeCloseTo(1, 2);
});

it.each([
  [MANY, 0],
  [`${MANY} --rel-tol 1e-12 --max-evaluations 20000`, 1],
])("says once that the error of %s is statistical", async (line, code) => {
  const outcome = await quadkit(line);
  expect([outcome.code, outcome.stderr.match(/statistical/g)?.length]).toEqual([code, 1]);
});

it.each([
  [`1/u ${SQUARE}`, /divergent .*\bu = 0/],
  [`sqrt(u-v) ${SQUARE}`, /u = .*\bv\b/],
  [`(u^2-v^2)/(u^2+v^2)^2 ${SQUARE}`, /divergent/],
  [`abs(u-v) ${SQUARE} --max-evaluations 1000`, /near u = [\d.]+, v = [\d.]+; raise --max-evaluations/],
])("fails on %s in the user's own words", async (line, cause) => {
  const { code, stderr } = await quadkit(line);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringMatching(cause) });
  expect(stderr).not.toMatch(/x\[|relTol|absTol|maxEvaluations|\bquad\b/);
});

it("advises a tolerance that works", async () => {
  const line = `${MANY} --rel-tol 1e-6 --max-evaluations 20000`;
  const [, flag, tolerance] = /(--\w+-tol) (?:to|of) ([^\s;]+)/.exec((await json(line)).message);
  expect(await json(`${MANY} --max-evaluations 20000 ${flag} ${tolerance}`)).toMatchObject({ status: "ok" });
});

describe("a sweep", () => {
  it("varies a limit, and keeps a bad value to its own row", async () => {
    expect(await json("x --over x=0:1 --over y=0:sqrt(k*x^2) --sweep k=-1:9:3")).toMatchObject([
      { k: -1, status: "invalid", message: expect.stringMatching(/^--over: The upper limit of y/) },
      { k: 4, value: expect.closeTo(2 / 3, 8), message: "" },
      { k: 9, value: expect.closeTo(1, 8) },
    ]);
  });

  it("varies the formula, and says where the error is statistical", async () => {
    const message = expect.stringContaining("statistical");
    expect(await json(`k*t0 ${cube(10)} --sweep k=1:2:2`)).toMatchObject([
      { value: expect.closeTo(0.5, 2), message },
      { value: expect.closeTo(1, 2), message },
    ]);
  });
});

describe("progress", () => {
  async function watch(isTTY: boolean, millisecondsPerLook: number) {
    let now = 0;
    vi.spyOn(Date, "now").mockImplementation(() => (now += millisecondsPerLook));
    const stderr = Object.assign(new Recorder(), { isTTY });
    return quadkit(`abs(u-v) ${SQUARE} --rel-tol 1e-4 --json`, { stdout: new Recorder(), stderr });
  }

  it("counts on a terminal, is cleared, and changes no answer", async () => {
    const { stdout, stderr } = await watch(true, 1000);
    const shown = stderr.split("\r\x1b[K");
    expect(shown.slice(-2)).toEqual([`${JSON.parse(stdout).evaluations} evaluations so far`, ""]);
    expect(await watch(false, 1000)).toEqual({ code: 0, stdout, stderr: "" });
  });

  it("is not shown for quick work", async () => {
    expect((await watch(true, 0)).stderr).toMatch(/^quadkit: read as [^\r\n]*\n$/);
  });
});

it.each([
  ["x 0 1 --over x=0:1", /--over takes the place of the limits A and B/],
  ["x + y + 1 --over x=0:1", /put the formula in quotes/],
  ["x --over x=0:1 y=0:1", /--over: Repeat it/],
  ["x --over x=0:1,y=0:1", /--over: Repeat it/],
  ...["x", "0:1", "x=0", "x=0:", "x=0:1:2", "x=1<2?0:1"].map((range) => [
    `x --over ${range}`,
    /--over: Write NAME=FROM:TO/,
  ]),
  ["x --over x=0:1 --over x=0:2", /--over: "x" is given twice/],
  ["1 --over e=0:1", /--over: "e" already has a meaning/],
  ["x --over x=0:1 --set x=2", /"x" is both a variable and a parameter/],
  ["x --over x=0:1 --sweep x=0:1:2", /"x" is both a variable and a parameter/],
  ["x --over x=0:y --over y=0:1", /upper limit of x uses y, which comes later.* y before x/],
  ["x --over x=0:1 --over y=y/2:1", /lower limit of y uses y itself/],
  ["x --over x=0:1 --over y=0:w", /--over: In the upper limit of y: Unknown name "w".*--set/],
  ["x --over x=0/0:1", /--over: In the lower limit of x: This has no real value/],
  ["1 --over u=0:2 --over v=0:sqrt(1-u^2)", /--over: The upper limit of v has no real value at u = /],
  [`u*z ${SQUARE}`, /FORMULA: Unknown name "z". Use u, v/],
  [`u ${SQUARE} --set k=1`, /--set: "k" is never used/],
  [`1 ${cube(257)}`, /--over: There are 257 variables/],
  [`u ${SQUARE} --max-evaluations 0`, /--max-evaluations: It is 0, but must be a whole number/],
  [`u ${SQUARE} --seed 0.5`, /--seed: It is 0.5, but must be a whole number/],
  [`k*u ${SQUARE} --rel-tol inf --sweep k=0:1:2`, /--rel-tol: It is Infinity/],
  [`1 ${cube(3)} --plot out.svg`, /--plot: With --over it draws two variables/],
  ...[
    ...["sin", "cos", "pole", "alpha", "beta", "points", "scan", "max-intervals"].map(
      (name) => `--${name} 1`,
    ),
    ...["--log left", "--method auto", "--intervals"],
  ].map((flag) => [`u ${SQUARE} ${flag}`, RegExp(`${words(flag)[0]} has no meaning with --over`)]),
  ...["--seed 1", "--max-evaluations 9", "--normal"].map((flag) => [
    `x 0 1 ${flag}`,
    RegExp(`${words(flag)[0]} needs --over`),
  ]),
  ["x", /^quadkit: missing required argument 'A'\nUsage/],
])("refuses %j with its cause, and prints no answer", async (line, cause) => {
  expect(await quadkit(line)).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(cause) });
});

describe("the built command", () => {
  it.each([[[]], [["--jitless"]]])("integrates with the Node flags %j", (flags) => {
    const args = [...flags, BUILT_COMMAND, ...words(`u*v ${SQUARE} --json`)];
    expect(JSON.parse(spawnSync(process.execPath, args, { encoding: "utf8" }).stdout).value).toBeCloseTo(
      0.25,
      9,
    );
  });

  it("does not load cubature at start-up", () => {
    function withImports(file: string): string {
      const code = readFileSync(file, "utf8");
      const imported = [...code.matchAll(/(?:from|import) ?"(\.\/[^"]+)"/g)];
      return code + imported.map(([, path]) => withImports(join(dirname(file), path))).join("");
    }
    const loaded = withImports(BUILT_COMMAND);
    expect(["probably divergent", '"sobol"'].map((text) => loaded.includes(text))).toEqual([true, false]);
  });
});
