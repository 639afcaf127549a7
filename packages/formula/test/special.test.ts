import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseConstant, special } from "../src/index";

/** For each function, rows of its arguments and then its value by mpmath. */
const REFERENCE: Record<string, number[][]> = JSON.parse(
  readFileSync(new URL("special-values.json", import.meta.url), "utf8"),
);

test.each(Object.entries(REFERENCE))("%s agrees with mpmath", (name, rows) => {
  const errors = rows.map((row) => {
    const text = `${name}(${row.slice(0, -1).join(", ")})`;
    return [text, Math.abs(parseConstant(text).value() / row[row.length - 1] - 1)] as const;
  });
  expect(errors.filter(([, error]) => !(error < 5e-13))).toEqual([]);
});

test.each([
  ["besselj(0, 0)", 1],
  ["besselj(2.5, 0)", 0],
  ["besselj(900, 3)", 0],
  ["bessely(900, 3)", -Infinity],
  ["besselk(3, 1e-200)", Infinity],
  ["besselk(1, 1e300)", 0],
  ["besseli(1, 1e300)", Infinity],
  ["besselj(3, -2) + besselj(3, 2)", 0],
  ["airyai(1e300)", 0],
  ["Ei(-inf)", -0],
  ["gammaq(2, inf)", 0],
  ["binomial(5, 7)", 0],
  ["heaviside(0)", 0.5],
  ["np.round(2.5)", 2],
  ["Round[3.5]", 4],
  ["std::round(-2.5)", -3],
  ["round(2.5)", 3],
  ["fmod(-7, 4)", -3],
  ["\\sqrt[5]{-32}", -2],
])("%s is %d", (text, value) => expect(parseConstant(text).value()).toBe(value));

test("a function is NaN where its value is not real", () => {
  const { besselj, bessely, besselk, lambertw, ci, e1 } = special;
  expect([besselj(0.5, -1), bessely(0, -1), besselk(1, -1), lambertw(-1), ci(-1), e1(-1)]).toEqual(
    Array(6).fill(Number.NaN),
  );
});

test("Bessel functions of any order satisfy their recurrence", () => {
  const between = (min: number, max: number) =>
    fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
  fc.assert(
    fc.property(between(-20, 60), between(1, 90), (order, x) => {
      const { besselj, bessely, besseli, besselk } = special;
      return (
        [
          [besselj, 1, 1],
          [bessely, 1, 1],
          [besseli, 1, -1],
          [besselk, -1, 1],
        ] as const
      ).every(([f, p, q]) => {
        const terms = [p * f(order - 1, x), q * f(order + 1, x), (-2 * order * f(order, x)) / x];
        return Math.abs(terms[0] + terms[1] + terms[2]) <= 1e-11 * Math.hypot(...terms);
      });
    }),
    { seed: 1 },
  );
});
