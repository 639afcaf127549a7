import { describe, expect, test } from "vitest";
import { json, quadkit, Recorder } from "./support.js";

const { PI, E } = Math;

async function onTerminal(line: string) {
  const stderr = Object.assign(new Recorder(), { isTTY: true });
  return quadkit(line, { stdout: new Recorder(), stderr });
}

test.each([
  [String.raw`"\int_0^\infty \frac{x}{e^x+1}\,dx"`, PI ** 2 / 12],
  [String.raw`"\int_0^1\int_0^x e^{x+y}\,dy\,dx"`, (E - 1) ** 2 / 2],
  [String.raw`"\int_0^a \theta\,d\theta" --set a=3`, 4.5],
  ['"Integrate[Sin[t]^2, {t, 0, Pi}]"', PI / 2],
  ['"x K_1(x)" 0 inf', PI / 2],
  ['"Ai(x)" 0 inf', 1 / 3],
  ['"heaviside(x - 0.4) heaviside(0.4001 - x)" 0 1', 1e-4],
  ['"normpdf(x - 5000)" 0 inf', 1],
])("%s is %d", async (line, value) => {
  expect((await json(line)).value / value).toBeCloseTo(1, 7);
});

test("a whole integral takes no other limits", async () => {
  expect(await quadkit('"∫_0^1 x dx" 0 2')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("limits already"),
  });
});

describe("the integral as it was read", () => {
  test.each([
    ["e^-x^2/2 0 oo", "integral of exp(-x^2)/2 dx from 0 to inf"],
    ['"1 + t" 0 1 --cos 2k --set k=1/2', "integral of (1 + t)*cos(2*k*t) dt from 0 to 1, where k = 1/2"],
    ["1 -2 2 --pole -1", "principal value of the integral of 1/(x + 1) dx from -2 to 2"],
    ["1 0 2 --beta 0.5 --log left", "integral of abs(2 - x)^0.5*log(abs(x)) dx from 0 to 2"],
    ["x+y --over x=0:1 --over y=0:x", "integral of (x + y) dy dx, x from 0 to 1, y from 0 to x"],
    ["x^2 --over x=0:1 --normal", "integral of x^2*normpdf(x) dx from 0 to 1"],
  ])("of %s is in the JSON, and on a terminal", async (line, text) => {
    expect((await json(line)).asRead.text).toBe(text);
    expect((await onTerminal(line)).stderr).toContain(`quadkit: read as the ${text}\n`);
    expect((await quadkit(line)).stderr).not.toContain("read as");
  });

  test("is given as TeX too", async () => {
    expect((await json("1/theta 1 pi")).asRead.tex).toBe(
      String.raw`\int_{1}^{\pi} \frac{1}{\theta}\,d\theta`,
    );
  });

  test("names the values of a sweep", async () => {
    expect((await onTerminal("x^p 0 1 --sweep p=0:2:10")).stderr).toContain("for 10 values of p from 0 to 2");
  });
});

test.each([
  ["2x 0 3", [9]],
  ["x*y --over x=0:2 --over y=0:3", [9]],
  ["2x 0 p --sweep p=3,1,sqrt(2)", [9, 1, 2]],
])("--value-only prints only the values of %s", async (line, values) => {
  const { stdout } = await quadkit(`${line} --value-only`);
  expect(stdout.trimEnd().split("\n").map(Number)).toEqual(values.map((value) => expect.closeTo(value, 7)));
});

describe("a sweep", () => {
  const valuesOf = async (sweep: string) =>
    (await json(`p*x 0 1 --sweep ${sweep}`)).map(({ p }: { p: number }) => p);

  test.each([
    ["p=1e-3:100:6:log", [0.001, 0.01, 0.1, 1, 10, 100]],
    ["p=-16:-1:5:log", [-16, -8, -4, -2, -1]],
    ["p=[5,1/2]", [5, 0.5]],
  ])("over %s has the values %j", async (sweep, values) => expect(await valuesOf(sweep)).toEqual(values));

  test.each([
    ["p=1:1:10", Array.from({ length: 10 }, (_, i) => i + 1)],
    ["p=0:0.25:1", [0, 0.25, 0.5, 0.75, 1]],
    ["p=0:0.4:1.3", [0, 0.4, 0.8, 1.2]],
  ])("typed as start:step:end, %s, is told what to write", async (sweep, values) => {
    const { stderr } = await quadkit(`p*x 0 1 --sweep ${sweep}`);
    expect(await valuesOf(/write (\S+)\.\n/.exec(stderr)?.[1] ?? "")).toEqual(values);
  });

  test.each(["p=0:1:5:log", "p=1,p", "p=1,inf", "p=1:2:3:lin"])("over %s is refused", async (sweep) => {
    expect((await quadkit(`p*x 0 1 --sweep ${sweep}`)).code).toBe(2);
  });
});
