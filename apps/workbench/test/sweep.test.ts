import { compile } from "@quadkit/compile";
import { quad } from "quadkit/robust";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { type ProblemText, type Row, readSweep } from "../src/index.js";

vi.mock("quadkit/robust", async (original) => {
  const library = await original<typeof import("quadkit/robust")>();
  return { ...library, quad: vi.fn(library.quad) };
});
vi.mock("@quadkit/compile", { spy: true });
beforeEach(() => vi.clearAllMocks());

function sweep(problem: ProblemText, from: number, to: number, count: number): Row[] {
  const { row } = readSweep(problem, { name: "p", from: `${from}`, to: `${to}`, count: `${count}` });
  return Array.from({ length: count }, (_, index) => row(index));
}

function expectRight(rows: readonly Row[], exact: (p: number) => number): void {
  for (const { at, value, status } of rows) {
    expect(status).toBe("ok");
    expect(Math.abs(value - exact(at))).toBeLessThanOrEqual(1e-8 * Math.abs(exact(at)) + 1e-14);
  }
}

const decay = { formula: "e^-x", a: "0", b: "inf" };
const cosine = { kind: "cos", omega: "p" } as const;

describe("a transform", () => {
  it.each<[string, ProblemText, (p: number) => number]>([
    ["cosine", { ...decay, weight: cosine }, (p) => 1 / (1 + p * p)],
    [
      "sine",
      { ...decay, weight: { kind: "sin", omega: "w" }, parameters: [{ name: "w", value: "2p" }] },
      (p) => (2 * p) / (1 + 4 * p * p),
    ],
    [
      "pole",
      { formula: "1", a: "-2", b: "5", weight: { kind: "cauchy", pole: "p" } },
      (p) => Math.log(Math.abs((5 - p) / (2 + p))),
    ],
    ["upper limit", { ...decay, b: "p" }, (p) => 1 - Math.exp(-p)],
  ])("answers every row when only the %s varies", (_, problem, exact) => {
    expectRight(sweep(problem, -3, 3, 6), exact);
    expect(quad).not.toHaveBeenCalled();
  });

  it("is not used when the formula varies too, even through another parameter", () => {
    const parameters = [{ name: "k", value: "p" }];
    expectRight(
      sweep({ ...decay, formula: "e^(-k x)", weight: cosine, parameters }, 1, 3, 3),
      (p) => 0.5 / p,
    );
  });

  it("is not used in place of a method that was asked for", () => {
    const rows = sweep({ formula: "log(x)", a: "0", b: "p", method: "qng" }, 1, 2, 2);
    expect(rows.map(({ status }) => status)).toEqual(["limit-reached", "limit-reached"]);
  });

  it("leaves to quad the rows that are too small for it", () => {
    const rows = sweep({ formula: "e^-x^2", a: "-inf", b: "inf", weight: cosine }, 0, 20, 2);
    expectRight(rows, (p) => Math.sqrt(Math.PI) * Math.exp((-p * p) / 4));
    expect(quad).toHaveBeenCalledTimes(1);
  });

  it("loses no good row when it fails", () => {
    const [good, bad] = sweep({ formula: "sqrt(1-x)", a: "0", b: "p" }, 1, 2, 2);
    expectRight([good], () => 2 / 3);
    expect(bad.status).toBe("non-finite");
  });
});

describe("a long sweep that no transform serves", () => {
  const peak = { formula: "1/(1+100(x-p)^2)", a: "0", b: "5" };
  const area = (p: number) => (Math.atan(10 * (5 - p)) + Math.atan(10 * p)) / 10;

  it.each<[string, ProblemText, (p: number) => number]>([
    ["the formula", peak, area],
    ["the lower limit", { ...decay, a: "p", b: "9" }, (p) => Math.exp(-p) - Math.exp(-9)],
    ["the formula and a limit", { formula: "e^(-p x)", a: "0", b: "1/p" }, (p) => -Math.expm1(-1) / p],
  ])("is a table of parametric when it varies %s", (_, problem, exact) => {
    expectRight(sweep(problem, 1, 4, 600), exact);
    expect(quad).not.toHaveBeenCalled();
  });

  it("gives the same digits in any order of its blocks", () => {
    const { row } = readSweep(peak, { name: "p", from: "1", to: "4", count: "600" });
    const backwards = Array.from({ length: 600 }, (_, index) => row(599 - index));
    expect(backwards.reverse()).toEqual(sweep(peak, 1, 4, 600));
  });

  it("keeps a failure and a mistake to their own rows", () => {
    const parameters = [{ name: "k", value: "p + 0 sqrt(3-p)" }];
    const rows = sweep({ formula: "x^k", a: "0", b: "1", parameters }, -1.125, 3.875, 641);
    const between = (low: number, high: number) => rows.filter(({ at }) => at > low && at <= high);
    expect(new Set(between(-2, -1).map(({ status }) => status))).toEqual(new Set(["divergent"]));
    expect(new Set(between(3, 4).map(({ status }) => status))).toEqual(new Set(["invalid"]));
    expectRight(between(-0.9, 3), (p) => 1 / (p + 1));
  });
});

it("compiles the formula once for all the rows", () => {
  expectRight(sweep({ formula: "x^p", a: "0", b: "1" }, 0, 2, 5), (p) => 1 / (p + 1));
  expect(compile).toHaveBeenCalledTimes(1);
});

it("spaces the rows without rounding noise", () => {
  const values = (from: number, to: number, count: number) =>
    sweep({ formula: "p x", a: "0", b: "1" }, from, to, count).map(({ at }) => at);
  expect(values(-0.3, 0.4, 8)).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4]);
  expect(values(Math.PI, 0, 3)).toEqual([Math.PI, Math.PI / 2, 0]);
  expect(values(2, 5, 1)).toEqual([2]);
});
