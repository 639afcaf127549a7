import { quad } from "quadkit";
import { describe, expect, it } from "vitest";
import { d01aj, d01an, d01aq, d01at, d01sjc, d01snc } from "../src/index.js";
import { FAILURES } from "./integrands.js";

const vectorized = (f) => (xs, ys) => ys.set(xs.map((x) => f(x)));
const DEFAULTS = { a: 0, b: 1, epsabs: 0, epsrel: 1e-8, omega: 1, c: 2, lw: 800, maxNumSubint: 200 };

function fortran(run) {
  return (p) => {
    try {
      run(p, { lw: p.lw, liw: p.liw, ifail: 0 });
      return "";
    } catch (error) {
      if (error.cause === undefined) throw error;
      return error.message;
    }
  };
}
const c = (run) => (p) => {
  const { code, message } = run(p).fail;
  return code === "NE_NOERROR" ? "" : message;
};

const ROUTINES = {
  d01aj: fortran((p, o) => d01aj(p.f, p.a, p.b, p.epsabs, p.epsrel, o)),
  d01at: fortran((p, o) => d01at(vectorized(p.f), p.a, p.b, p.epsabs, p.epsrel, o)),
  d01an: fortran((p, o) => d01an(p.f, p.a, p.b, p.omega, 1, p.epsabs, p.epsrel, o)),
  d01aq: fortran((p, o) => d01aq(p.f, p.a, p.b, p.c, p.epsabs, p.epsrel, o)),
  d01sjc: c((p) => d01sjc(p.f, p.a, p.b, p.epsabs, p.epsrel, p.maxNumSubint)),
  d01snc: c((p) => d01snc(p.f, p.a, p.b, p.omega, "Nag_Cosine", p.epsabs, p.epsrel, p.maxNumSubint)),
};

/** The message of a failure, or "" on success. */
const messageOf = (name, problem) => ROUTINES[name]({ ...DEFAULTS, f: Math.exp, ...problem });
const wiggly = (x) => 2 + Math.sin(300 * x);

describe.each(Object.keys(ROUTINES))("%s", (name) => {
  const weighted = /n|q/.test(name);

  it.each(FAILURES)("words failure $ier in its own names", ({ f, epsrel }) => {
    const message = messageOf(name, { f, epsrel });
    expect(message).toMatch(new RegExp(`^${name}: .+; `));
    expect(message).not.toMatch(/qags|qfour|qawc|maxIntervals|relTol|absTol/);
    expect(message).not.toMatch(weighted ? /\bf\b/ : /\bg\b/);
  });

  it.each([
    ["epsabs", Number.NaN],
    ["epsrel", "1e-6"],
    ["a", Number.NaN],
    ["b", Infinity],
    ...(name.includes("n") ? [["omega", Infinity]] : []),
    ...(name === "d01aq" ? [["c", Number.NaN]] : []),
  ])("names itself and a bad %s", (argument, value) => {
    expect(() => messageOf(name, { [argument]: value })).toThrow(new RegExp(`^${name}: ${argument} must be`));
  });

  it("succeeds with more of the size that it asks for", () => {
    const small = { f: wiggly, lw: 8, maxNumSubint: 2 };
    const [, size] = messageOf(name, small).match(/raise (\w+),/);
    expect(messageOf(name, { ...small, [size]: 4000 })).toBe("");
  });

  it("succeeds with either tolerance loosened, as it advises", () => {
    expect(messageOf(name, { epsrel: 1e-17 })).toMatch(/loosen epsrel, or raise epsabs/);
    expect(messageOf(name, { epsrel: 1e-10 })).toBe("");
    expect(messageOf(name, { epsrel: 1e-17, epsabs: 1e-10 })).toBe("");
  });

  it("succeeds when split at an infinite sample, as it advises", () => {
    const f = (x) => Math.log(Math.abs(x - 0.5));
    expect(messageOf(name, { f })).toMatch(/infinite at x = 0.5; .*split the range there/);
    expect([messageOf(name, { f, b: 0.5 }), messageOf(name, { f, a: 0.5 })]).toEqual(["", ""]);
  });
});

it.each([
  [{ lw: 8, liw: 1000 }, "lw"],
  [{ lw: 4000, liw: 2 }, "liw"],
  [{ lw: 9, liw: 2 }, "lw and liw"],
])("with %o asks to raise %s", (sizes, tight) => {
  expect(messageOf("d01aj", { f: wiggly, ...sizes })).toContain(`raise ${tight},`);
  const raised = Object.fromEntries(tight.split(" and ").map((size) => [size, 4000]));
  expect(messageOf("d01aj", { f: wiggly, ...sizes, ...raised })).toBe("");
});

it.each([
  ["d01an", { kind: "cos", omega: 1 }],
  ["d01aq", { kind: "cauchy", pole: 2 }],
])("%s points to a weight with which quad succeeds", (name, weight) => {
  const f = (x) => Math.log(Math.abs(x - 0.5));
  expect(messageOf(name, { f })).toMatch(new RegExp(`try quad with a ${weight.kind}`));
  expect(quad(f, 0, 1, { weight }).status).toBe("ok");
});

it("suggests no option that it lacks to an integrand that returns nothing", () => {
  expect(() => messageOf("d01aj", { f() {} })).toThrow(/^d01aj: the integrand .*; is a return missing\?$/);
});

it("leaves the mistake of a nested call in that call's name", () => {
  expect(() => messageOf("d01aj", { f: () => quad(() => {}, 0, 1).value })).toThrow(
    /^quad: .*vectorized: true/,
  );
});
