import { quad, quadVector } from "@quadkit/robust";
import { describe, expect, it } from "vitest";
import { expectNear, expectRight, RETURN } from "./support.js";

const { cos, cosh, exp, log, sin, PI } = Math;
const one = () => 1;
const cauchy = (pole) => ({ weight: { kind: "cauchy", pole } }) as const;
const power = (alpha, beta = 0, log?) => ({ weight: { kind: "algebraic", alpha, beta, log } }) as const;
const wave = (kind, omega) => ({ weight: { kind, omega } });

it.each([
  ["eˣ on the half line", exp, 0, Infinity, {}],
  ["cosh x on the whole line", cosh, -Infinity, Infinity, {}],
  ["eˣ past its overflow", exp, 0, 1000, {}],
  ["eˣ under a sine", exp, 0, Infinity, wave("sin", 1)],
  ["1/(x ln x) at a loose tolerance", (x) => 1 / (x * log(x)), 2, Infinity, { relTol: 1e-2 }],
])("never calls %s ok, since it has no finite value", (_, f, a, b, options) => {
  expect(["divergent", "non-finite"]).toContain(quad(f, a, b, { ...options, ...RETURN }).status);
});

// Each of these has a finite value, which is out of reach.
it.each([
  ["a weight that overflows where f is dead", (x) => exp(-x), 0, 1000, power(150), "non-finite", /overflows/],
  ["a weight that overflows over a tiny f", () => 1e-300, 0, 10, power(400), "non-finite", /overflows/],
  ["a large power times a decay", (x) => exp(-x), 0, 1e4, power(100), "non-finite", /overflows/],
  [
    "a tail that resonates with the weight",
    (x) => cos(x) / (1 + x * x),
    0,
    Infinity,
    { ...wave("cos", 1), relTol: 1e-4 },
    "limit-reached",
    /oscillates/,
  ],
])("says why it fails on %s", (_, f, a, b, options, status, message) => {
  expect(quad(f, a, b, { ...options, ...RETURN })).toMatchObject({
    status,
    message: expect.stringMatching(message),
  });
});

describe("the zero of a logarithmic weight", () => {
  it.each([
    ["at the right limit", (x) => 1 / (1 - x), 1, "left", -(PI ** 2) / 6],
    ["at the left limit", (x) => 1 / x, 1, "right", -(PI ** 2) / 6],
    ["inside the range", (x) => 1 / (1 - x), 2, "left", -(PI ** 2) / 4],
  ])("cancels a simple pole %s", (_, f, b, side, exact) => {
    expectRight(quad(f, 0, b, { ...power(0, 0, side), ...RETURN }), exact);
  });

  it("does not cancel a double one", () => {
    expect(quad((x) => (1 - x) ** -2, 0, 1, { ...power(0, 0, "left"), ...RETURN })).toMatchObject({
      status: "divergent",
      message: expect.stringMatching(/near x = 1,/),
    });
  });
});

it("integrates 1/(x ln² x) at a loose tolerance", () => {
  expectRight(
    quad((x) => 1 / (x * log(x) ** 2), 0, 0.5, { relTol: 1e-3 }),
    1 / Math.LN2,
    1e-3,
  );
});

it.each([
  ["a pole a few doubles from a limit", one, -1, 2, cauchy(-1 + 2 ** -50), log(3) + 50 * Math.LN2],
  ["a pole of f at a zero of the sine", (x) => 1 / (x - PI), 0, 2 * PI, wave("sin", 1), -3.703874103964932],
  ["a decay on a scale of 1e60", (x) => exp(-x / 1e60), 0, Infinity, {}, 1e60],
  ["a subnormal pole", one, 0, 1, cauchy(1e-310), -log(1e-310)],
  ["the largest frequency", (x) => 1 / x, 0, Infinity, wave("sin", 1e300), PI / 2],
  ["a finite range of 600 decades", (x) => 1 / x, 1e-300, 1e300, {}, 600 * Math.LN10],
])("integrates %s", (_, f, a, b, options, exact) => {
  expectRight(quad(f, a, b, { ...options, ...RETURN }), exact);
});

it.each([
  ["a power close to −1", (x) => x ** -1.0001, 1, Infinity, 1 / (1.0001 - 1)],
  ["a jump far from 0", (x) => Number(x > 1e6 + 0.375), 1e6, 1e6 + 1, 0.625],
])("has an error that covers for %s", (_, f, a, b, exact) => {
  const { value, error } = quad(f, a, b);
  expectNear(value, exact, error);
});

it.each([1, 2, 3, 4, 5, 9])("keeps to %d intervals on the whole line", (maxIntervals) => {
  const result = quad((x) => exp(-x * x), -Infinity, Infinity, { maxIntervals, relTol: 1e-12, ...RETURN });
  expect(result.intervals.length).toBeLessThanOrEqual(maxIntervals);
  expect(result.status).toBe("limit-reached");
});

it("refuses a range or a frequency too large for a weight", () => {
  expect(() => quad(one, -1e308, 1e308, power(-0.5, -0.5))).toThrow(/b - a must be a finite number/);
  expect(() => quad(one, 0, 1, wave("sin", Number.MAX_VALUE))).toThrow(/omega must be at most 1e\+300/);
});

it("measures a weight from a limit that lies just beyond 0 in a wide range", () => {
  // The range is split at 0, which is no double's distance from b when seen from afar.
  expectRight(quad(one, -1e4, 1e-30, { ...power(0, -0.5), points: [0] }), 200);
});

it("samples only inside a range that passes 0 by a single double", () => {
  const f = (x) => (x < Number.MIN_VALUE ? exp(x) : expect.unreachable());
  expectRight(quad(f, -Infinity, Number.MIN_VALUE), 1);
});

it("copes with an f that fails now and then, and not twice at the same point", () => {
  for (const period of [7, 11, 13, 29, 31]) {
    let calls = 0;
    const result = quad(() => (++calls % period ? 1 : Number.NaN), 0, 1, { maxIntervals: 300, ...RETURN });
    if (result.status === "ok") expectRight(result, 1);
    else expect(result.status).toBe("non-finite");
  }
});

describe("a message", () => {
  it("suggests the cauchy weight for 1/x across 0", () => {
    expect(quad((x) => 1 / x, -1, 2, RETURN).message).toMatch(/near x = 0.*cauchy weight/);
  });

  it("suggests the cauchy weight for a simple pole at a break point", () => {
    expect(quad((x) => 1 / (x - 0.3), 0, 1, { ...RETURN, points: [0.3] }).message).toMatch(/cauchy weight/);
  });

  it("names a jump at a pole in the centre of the range", () => {
    const { status, message } = quad((x) => (x < 0.5 ? 1 : 2), -1, 2, { ...cauchy(0.5), ...RETURN });
    expect([status, message]).toEqual(["divergent", expect.stringContaining("x = 0.5")]);
  });

  it("does not suggest a sine weight when there is one", () => {
    const options = { ...wave("sin", 1), ...RETURN, maxIntervals: 200 };
    expect(quad((x) => sin(x) / x, 1, Infinity, options).message).not.toMatch(/pass it as a weight/);
  });
});

describe("quadVector", () => {
  it("finds jumps at the pole, whatever their sizes in the components", () => {
    const f = (x, out) => out.set(x < 0.3 ? [1, 2] : [3, 1]);
    expect(quadVector(f, 0, 1, { size: 2, points: [0.3], ...cauchy(0.3), ...RETURN }).status).toBe(
      "divergent",
    );
  });

  it("reports NaN in one component where another still matters", () => {
    const f = (x, out) => out.set([exp(x) / (1 + exp(x)) ** 2, 1 / (1 + x * x)]);
    const { status, message } = quadVector(f, -Infinity, Infinity, { size: 2, ...RETURN });
    expect([status, message]).toEqual(["non-finite", expect.stringContaining("709.783")]);
  });

  it("refuses a norm that gives NaN", () => {
    const options = { size: 2, norm: (sizes) => sizes[0] + sizes[2] };
    expect(() => quadVector((x, out) => out.fill(x), 0, 1, options)).toThrow(/norm.*NaN/);
  });
});

it.each([2e307, 1e308])("reports a tail that starts at %d, where the doubles end", (a) => {
  expect(quad((x) => 1 / x, a, Infinity, { onFailure: "return" }).status).toBe("non-finite");
});
