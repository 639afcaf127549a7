import { d01aj, d01an, d01aq, d01at } from "@quadkit/nag";
import { qags } from "@quadkit/qags";
import { afterEach, describe, expect, it, vi } from "vitest";
import { FAILURES, published } from "./integrands.js";

const { exp, PI } = Math;
const vectorize = (f) => (xs, ys) => ys.set(xs.map(f));
const restless = FAILURES[0].f;

afterEach(() => vi.restoreAllMocks());

it.each([
  ["d01aj", () => d01aj(published.general, 0, 2 * PI, 0, 1e-4), "-2.54326", "1.28e-5", 19],
  ["d01at", () => d01at(vectorize(published.general), 0, 2 * PI, 0, 1e-4), "-2.54326", "1.28e-5", 19],
  ["d01an", () => d01an(published.oscillatory, 0, 1, 10 * PI, 2, 0, 1e-4), "-0.12814", "3.58e-6", 8],
  ["d01aq", () => d01aq(published.cauchy, -1, 1, 0.5, 0, 1e-4), "-628.46", "1.32e-2", 8],
])("%s gives the published example", (_, call, value, error, count) => {
  const { result, abserr, w, iw, ifail } = call();
  expect([result.toFixed(value.split(".")[1].length), abserr.toExponential(2)]).toEqual([value, error]);
  expect([ifail, iw[0], w.length]).toEqual([0, count, 4 * count]);
});

it("lays out w as left ends, right ends, errors, then values", () => {
  const { w, iw } = d01aj(Math.sqrt, 0, 1, 0, 1e-8);
  const { intervals } = qags(Math.sqrt, 0, 1);
  const n = intervals.length;
  expect(n).toBeGreaterThan(1);
  expect(iw).toEqual([n]);
  expect(
    intervals.map((_, i) => ({ a: w[i], b: w[n + i], error: w[2 * n + i], value: w[3 * n + i] })),
  ).toEqual(intervals);
});

it("takes key 1 for the cosine and 2 for the sine", () => {
  expect(d01an((x) => x, 0, PI, 1, 1, 0, 1e-10).result).toBeCloseTo(-2, 12);
  expect(d01an((x) => x, 0, PI, 1, 2, 0, 1e-10).result).toBeCloseTo(PI, 12);
});

it("takes epsabs before epsrel", () => {
  expect(d01aj(Math.sin, -1, 1, 1e-6, 0).ifail).toBe(0);
  expect(d01aj(Math.sin, -1, 1, 0, 1e-6).ifail).toBe(2);
});

describe.each([
  { name: "d01aj", integers: 1, lastIer: 5, tooSmall: 6, run: (f, e, o) => d01aj(f, 0, 1, 0, e, o) },
  {
    name: "d01at",
    integers: 1,
    lastIer: 5,
    tooSmall: 6,
    run: (f, e, o) => d01at(vectorize(f), 0, 1, 0, e, o),
  },
  { name: "d01an", integers: 2, lastIer: 5, tooSmall: 7, run: (f, e, o) => d01an(f, 0, 1, 1, 1, 0, e, o) },
  { name: "d01aq", integers: 1, lastIer: 3, tooSmall: 5, run: (f, e, o) => d01aq(f, 0, 1, 0.7, 0, e, o) },
])("$name", ({ name, integers, lastIer, tooSmall, run }) => {
  it.each(FAILURES.filter(({ ier }) => ier <= lastIer))("reports ifail $ier", ({ ier, f, epsrel }) => {
    expect(run(f, epsrel).ifail).toBe(ier);
  });

  it.each([
    [undefined, 200],
    [{ lw: 43 }, 10],
    [{ lw: 4 }, 1],
    [{ liw: 7 * integers }, 7],
    [{ lw: 12, liw: 1000 }, 3],
  ])("with %o uses at most %i intervals", (options, most) => {
    expect(run(restless, 1e-8, options)).toMatchObject({ ifail: 1, iw: [most] });
  });

  it.each([{ lw: 3 }, { lw: -8 }, { lw: Number.NaN }, { lw: "800" }, { liw: integers - 1 }])(
    `reports ifail ${tooSmall} for %o, with no evaluation`,
    (options) => {
      const f = vi.fn(exp);
      expect(run(f, 1e-8, options)).toEqual({
        result: 0,
        abserr: 0,
        w: [],
        iw: [0],
        ifail: tooSmall,
        diagnosis: {
          cause: "bad-argument",
          argument: Object.keys(options)[0],
          expected: expect.any(String),
          cures: [],
        },
      });
      expect(f).not.toHaveBeenCalled();
    },
  );

  it.each([2 ** 31 - 1, 1e300, Infinity])("takes lw = %d, and returns only what it used", (lw) => {
    expect(run(exp, 1e-8, { lw })).toEqual(run(exp, 1e-8));
  });

  it.each([
    [restless, {}, 1],
    [exp, { lw: 0 }, tooSmall],
  ])("shows a failure as ifail on entry asks (%#)", (f, options, code) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const quiet = run(f, 1e-8, options);
    expect(run(f, 1e-8, { ...options, ifail: 1 })).toEqual(quiet);
    const message = expect.stringMatching(`^${name}: ifail = ${code}: \\w`);
    expect(() => run(f, 1e-8, { ...options, ifail: 0 })).toThrow(
      expect.objectContaining({ message, cause: quiet }),
    );
    expect(warn).not.toHaveBeenCalled();
    expect(run(f, 1e-8, { ...options, ifail: -1 })).toEqual(quiet);
    expect(warn.mock.calls).toEqual([[message]]);
  });

  it("is silent on success, whatever ifail on entry", () => {
    const warn = vi.spyOn(console, "warn");
    expect([-1, 0, 1].map((ifail) => run(exp, 1e-8, { ifail }).ifail)).toEqual([0, 0, 0]);
    expect(warn).not.toHaveBeenCalled();
  });

  it("throws for a mistake that has no code", () => {
    expect(() => run(exp, Number.NaN)).toThrow(RangeError);
    expect(() => run(exp, 1e-8, { ifail: 2 })).toThrow(/ifail must be -1, 0 or 1 on entry, received 2/);
    expect(() => run(exp, 1e-8, { LW: 8 })).toThrow(/unknown option "LW"/);
    expect(() => run(exp, 1e-8, 800)).toThrow(/options must be an object.*received 800/);
  });
});

it.each([0, 3, "1", undefined])("d01an reports ifail 6 for the key %o", (key) => {
  expect(d01an(exp, 0, 1, 1, key, 0, 1e-8).ifail).toBe(6);
});

it.each([0, 1])("d01aq reports ifail 4 for a pole on the limit %i", (c) => {
  expect(d01aq(exp, 0, 1, c, 0, 1e-8).ifail).toBe(4);
});

it("negates for a > b, and gives 0 for an empty range", () => {
  expect(d01aj(exp, 1, 0, 0, 1e-8).result).toBeCloseTo(1 - Math.E, 14);
  expect(d01aj(exp, 1, 1, 0, 1e-8)).toEqual({ result: 0, abserr: 0, w: [], iw: [0], ifail: 0 });
});
