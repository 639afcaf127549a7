import { describe, expect, it } from "vitest";
import manifest from "../package.json";
import { json, quadkit } from "./support.js";

const { PI, E, sqrt, log } = Math;

describe("an integral", () => {
  it.each([
    ["log(x) 0 1 --method qags", -1],
    ["1/sqrt(abs(x)) -1 4 --points 0 --method qagp", 6],
    ["e^-x^2 -inf inf --method qagi", sqrt(PI)],
    ["sin(x) 0 pi --method qag", 2],
    ["e^x 0 1 --method qng", E - 1],
    ["x 0 pi --sin 1 --method qfour", PI],
    ["x 0 pi --cos 1 --method qawo", -2],
    ["1/(1+x²) 0 ∞ --cos 1 --method qawf", PI / (2 * E)],
    ["1 0 3 --pole 1 --method qawc", log(2)],
    ["x 0 1 --beta -1/2 --method qaws", 4 / 3],
    ["x 0 1 --log left --method qaws", -1 / 4],
    ["x 0 1 --log right --method qaws", -3 / 4],
    ["e^-x^2 -inf inf", sqrt(PI)],
    ["e^-x 0 inf --sin -2 --method auto", -2 / 5],
    ["1/(1+x^2) -inf inf --pole 1", -PI / 2],
    ["1 -1 1 --alpha -0.5 --beta=-0.5", PI],
    ['"1/√(abs(t)) + 1/√(abs(t-1))" -1 1 --points 0 --points "-1/2, 1/2"', 4 + 2 * sqrt(2)],
    ['"t^k e^-t" 0 inf --set n=2 --set k=2n', 24],
    ["-x^2 -3 -0", -9],
    ["--rel-tol 1e-10 -cos(x) -pi/2 --method qags 0", -1],
    ["x 1 0", -1 / 2],
  ])("%s", async (line, expected) => {
    const result = await json(line);
    expect(result.status).toBe("ok");
    expect(result.value / expected).toBeCloseTo(1, 7);
  });

  it("takes everything after -- for the formula and limits", async () => {
    expect((await quadkit("-- -h 0 2")).stdout).toMatch(/^value +-2\.0000/);
  });

  it("succeeds when it cancels to zero, unless --abs-tol forbids that", async () => {
    expect((await quadkit("sin(x) 0 2pi")).stdout).toMatch(/^value +0\n.*\nstatus +ok/);
    expect((await quadkit("sin(x) 0 2pi --abs-tol 1e-30")).code).toBe(1);
  });

  it("passes on a remark that comes with a success", async () => {
    expect(await quadkit("0 0 1")).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/was 0 .* --points/),
    });
  });

  it("lists its intervals on request", async () => {
    const { stdout } = await quadkit("floor(x) 0 2 --points 1 --method qagp --intervals");
    expect(stdout).toMatch(/\n\nfrom +to +value +error\n0 +1 +0 +0\n1 +2 +1\.0+ +\S+\n$/);
  });

  it("keeps infinite ends and NaN in JSON", async () => {
    expect((await json("e^-x 0 inf --method qagi")).intervals.at(-1).b).toBe("Infinity");
    expect(await json("sqrt(x) -1 1 --method qags")).toMatchObject({ value: "NaN", error: "Infinity" });
  });
});

describe("a failure", () => {
  it("exits with 1, the best value on stdout and the advice on stderr", async () => {
    const { code, stdout, stderr } = await quadkit("sqrt(x) 0 1 --method qag --max-intervals 2");
    expect(code).toBe(1);
    expect(stdout).toMatch(/^value +0\.667\n.*\nstatus +limit-reached/);
    expect(stderr).toMatch(/raise --max-intervals.* try --method auto\n$/);
  });

  it.each([
    "sin(x) 0 2pi --method qags",
    "log(x) 0 1 --method qng",
    "1/x 0 1",
    "sqrt(x) -1 1",
    "sin(1e7x) 0 1 --max-intervals 20",
    "1/x -1 1",
    "sin(x) 0 2pi --abs-tol 1e-30",
    "abs(sin(x^2))/x 1 inf --sin 1 --method qawf --max-intervals 3",
  ])("of %s names no option of the library", async (line) => {
    const { status, message } = await json(line);
    expect(status).not.toBe("ok");
    expect(message).not.toMatch(/relTol|absTol|max[A-Z]|\bquad\b|weight|in points/);
  });
});

it("has a version, and help whose examples work", async () => {
  expect(await quadkit("--version")).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: "" });
  const help = await quadkit("-h");
  expect(help.code).toBe(0);
  const examples = [...help.stdout.matchAll(/^ {2}quadkit (.*?)( --plot \S+)?$/gm)];
  expect(examples).not.toEqual([]);
  for (const [, line] of examples) expect(await quadkit(line), line).toMatchObject({ code: 0, stderr: "" });
});
