import { quad } from "@quadkit/robust";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectRight, RETURN } from "./support.js";

const { abs, atan, cos, exp, expm1, log, sin, sqrt, tanh, PI } = Math;

/** Even in the logarithm. */
const decades = (from, to) =>
  fc.integer({ min: 0, max: 1e6 }).map((n) => 10 ** (from + ((to - from) * n) / 1e6));
const place = fc.integer({ min: 1e4, max: 99e4 }).map((n) => n / 1e6 + 1e-9 * PI);
const loose = { relTol: 1e-3, ...RETURN };

describe("what shows only faintly is found", () => {
  it("a narrow line on a background, whose flanks are far below the tolerance", () => {
    fc.assert(
      fc.property(place, decades(-7, -3), (c, w) => {
        const f = (x) => exp(x) + (0.1 * w) / ((x - c) ** 2 + w * w);
        expectRight(quad(f, 0, 1, loose), expm1(1) + 0.1 * (atan((1 - c) / w) + atan(c / w)), 1e-3);
      }),
    );
  });

  it("a weak pole on a background", () => {
    fc.assert(
      fc.property(place, decades(-8, -4), (c, size) => {
        expect(quad((x) => 1 + size * abs(x - c) ** -1.5, 0, 1, loose).status).toBe("divergent");
      }),
    );
  });

  it("a second decay, in any other unit", () => {
    fc.assert(
      fc.property(decades(-15, 15), decades(-15, 15), (s, t) => {
        expectRight(
          quad((x) => exp(-x / s) / s + exp(-x / t) / t, 0, Infinity, loose),
          2,
          1e-3,
        );
      }),
    );
  });

  it("a second mode far out in a tail", () => {
    fc.assert(
      fc.property(decades(2, 9), (mean) => {
        const f = (x) => exp(-x) + (10 / mean) * exp(-0.5 * ((10 * (x - mean)) / mean) ** 2);
        expectRight(quad(f, 0, Infinity, loose), 1 + sqrt(2 * PI), 1e-3);
      }),
    );
  });

  it("a layer at a limit, which is steep but no noise", () => {
    fc.assert(
      fc.property(decades(-14, -3), (width) => {
        expectRight(
          quad((x) => cos(x) + exp(-x / width) / width, 0, 1, RETURN),
          sin(1) + 1,
        );
        expectRight(
          quad((x) => tanh((x - 50 * width) / width), 0, 1, RETURN),
          1 - 100 * width,
        );
      }),
    );
  });
});

describe("noise from cancellation is not followed into", () => {
  // Σ (−1)ᵏ b²ᵏ⁺¹ / ((2k + 1) (2k + 2)!)
  function integralOfOneMinusCosine(b) {
    let sum = 0;
    for (let k = 0, term = b / 2; k < 30; k++, term *= (-b * b) / ((2 * k + 1) * (2 * k + 2)))
      sum += term / (2 * k + 1);
    return sum;
  }

  it("a limit", () => {
    fc.assert(
      fc.property(decades(-0.5, 0.7), (b) => {
        const result = quad((x) => (1 - cos(x)) / (x * x), 0, b, { relTol: 1e-9, ...RETURN });
        expectRight(result, integralOfOneMinusCosine(b), 1e-9);
        expect(result.evaluations).toBeLessThan(500);
      }),
      { numRuns: 500, examples: [[3.0065913246801075]] },
    );
  });

  it("a tail", () => {
    fc.assert(
      fc.property(decades(-1, 1), (c) => {
        expectRight(
          quad((x) => log(1 + c / (x * x)), 0, Infinity, RETURN),
          PI * sqrt(c),
        );
      }),
    );
  });
});

it("does not call a steep power divergent when it levels off just short of a limit", () => {
  expectRight(
    quad((x) => (1 - x + 1e-11) ** -2, 0, 1, { relTol: 1e-6, ...RETURN }),
    1e11 - 1,
    1e-6,
  );
});

it("gives 0 under a sine of no frequency, even if f has no integral", () => {
  expect(quad((x) => 1 / x, 0, Infinity, { weight: { kind: "sin", omega: 0 } }).value).toBe(0);
});
