import { d01sjc, d01snc } from "@quadkit/nag";
import { qags } from "@quadkit/qags";
import { describe, expect, it, vi } from "vitest";
import { FAILURES, published } from "./integrands.js";

const { exp, PI } = Math;
const CODES = {
  1: "NE_QUAD_MAX_SUBDIV",
  2: "NE_QUAD_ROUNDOFF_TOL",
  3: "NE_QUAD_BAD_SUBDIV",
  4: "NE_QUAD_ROUNDOFF_EXTRAPL",
  5: "NE_QUAD_NO_CONV",
};

const printed = ({ result, abserr, qp, fail }) =>
  [result.toFixed(5), abserr.toExponential(2), qp.fun_count, qp.num_subint, fail.code].join(" ");

it("gives the published examples", () => {
  expect(printed(d01sjc(published.general, 0, 2 * PI, 0, 1e-4, 200))).toBe(
    "-2.54326 1.28e-5 777 19 NE_NOERROR",
  );
  expect(printed(d01snc(published.oscillatory, 0, 1, 10 * PI, "Nag_Sine", 0, 1e-4, 200))).toBe(
    "-0.12814 3.58e-6 275 8 NE_NOERROR",
  );
});

it("lays out qp with one array for each field of the intervals", () => {
  const { intervals, evaluations } = qags(Math.sqrt, 0, 1);
  expect(d01sjc(Math.sqrt, 0, 1, 0, 1e-8, 200).qp).toEqual({
    num_subint: intervals.length,
    fun_count: evaluations,
    sub_int_beg_pts: intervals.map(({ a }) => a),
    sub_int_end_pts: intervals.map(({ b }) => b),
    sub_int_result: intervals.map(({ value }) => value),
    sub_int_error: intervals.map(({ error }) => error),
  });
});

describe.each([
  ["d01sjc", (f, epsrel, limit, comm) => d01sjc(f, 0, 1, 0, epsrel, limit, comm)],
  ["d01snc", (f, epsrel, limit, comm) => d01snc(f, 0, 1, 1, "Nag_Cosine", 0, epsrel, limit, comm)],
])("%s", (_, run) => {
  it.each(FAILURES)("reports the code for ier $ier", ({ ier, f, epsrel }) => {
    expect(run(f, epsrel, 200).fail).toEqual({ code: CODES[ier], message: expect.stringContaining("; ") });
  });

  it.each([
    ["collapses", FAILURES[2].f, 1 / 3, 1e-13],
    ["collapses at 0", (x) => (x > 0 ? 1e-9 / x : 0), 0, 1e-300],
    ["meets a NaN", (x) => (x < 1e-3 ? Number.NaN : Math.sqrt(x)), 0, 0.25],
  ])("names the interval on which it %s", (_, f, point, within) => {
    const { code, message } = run(f, 1e-8, 2000).fail;
    expect(code).toBe("NE_QUAD_BAD_SUBDIV");
    for (const end of JSON.parse(message.match(/\[.*?\]/)[0]))
      expect(Math.abs(end - point)).toBeLessThanOrEqual(within);
  });

  it("passes comm itself as the second argument", () => {
    const comm = { calls: 0 };
    const { qp } = run((x, shared) => ++shared.calls && exp(x), 1e-8, 200, comm);
    expect(comm.calls).toBe(qp.fun_count);
    expect(comm.calls).toBeGreaterThan(0);
  });

  it("keeps to its limit, however large", () => {
    expect(run(FAILURES[0].f, 1e-8, 9).qp.num_subint).toBe(9);
    expect(run(exp, 1e-8, 2 ** 31 - 1)).toEqual(run(exp, 1e-8, 1));
  });

  it.each([0, -1, Number.NaN, undefined])("reports NE_INT_ARG_LT for a limit of %s", (limit) => {
    const f = vi.fn(exp);
    const { qp, fail } = run(f, 1e-8, limit);
    expect(fail).toEqual({ code: "NE_INT_ARG_LT", message: expect.stringContaining(`received ${limit}`) });
    expect(qp).toMatchObject({ num_subint: 0, fun_count: 0, sub_int_result: [] });
    expect(f).not.toHaveBeenCalled();
  });

  it("throws for an integrand that is no function, which has no code", () => {
    expect(() => run(null, 1e-8, 200)).toThrow(/integrand must be a function, received null/);
  });
});

it("d01snc takes either weight, and reports NE_BAD_PARAM for another", () => {
  const run = (weight) => d01snc((x) => x, 0, PI, 1, weight, 0, 1e-10, 200);
  expect(run("Nag_Cosine").result).toBeCloseTo(-2, 12);
  expect(run("Nag_Sine").result).toBeCloseTo(PI, 12);
  expect(run("sin").fail).toEqual({ code: "NE_BAD_PARAM", message: expect.stringContaining("received sin") });
});
