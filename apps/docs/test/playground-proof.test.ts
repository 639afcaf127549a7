import { expect, it } from "vitest";
import { answer } from "../playground/answer.js";
import { BLANK, type Form } from "../playground/form.js";

function compare(fields: Partial<Form>) {
  const given = answer({ form: { ...BLANK, a: "0", b: "1", ...fields }, width: 500 });
  if (given.kind !== "comparison") throw new Error(JSON.stringify(given));
  return given;
}

it("shows the digits that are proven", () => {
  const { digits = "", summary } = compare({ formula: "4/(1+x^2)" }).proof;
  expect(digits).toBe(Math.PI.toPrecision(digits.length - 1));
  expect(digits.length - 1).toBeGreaterThanOrEqual(8);
  expect(summary).toBe(`${digits.length - 1} digits are proven.`);
});

it.each([
  ["j0(x)", /^No digit is proven\. .*function j0/],
  ["1/x", /diverges: it grows without bound near 0/],
  ["sin(2pi x)", /proven to be 0 within these bounds/],
])("says why no digit of %s is", (formula, reason) => {
  const { digits, summary, note } = compare({ formula }).proof;
  expect(digits).toBeUndefined();
  expect(`${summary} ${note}`).toMatch(reason);
});

it.each(["cos(x)+1e20*exp(-1e20*x)", "cos(x)+1e-20/x"])(
  "believes neither routine where both miss %s",
  (formula) => {
    expect(compare({ formula }).verdict).toMatchObject({
      headline: "Believe the proof: quad and qags are wrong.",
      standings: ["wrong", "wrong"],
    });
  },
);

it("works an equation out from the proof's value", () => {
  const { whole } = compare({ formula: String.raw`2\int_0^1 (\cos x + 10^{20} e^{-10^{20} x})\,dx` });
  expect(Number(whole?.value)).toBeCloseTo(2 * Math.sin(1) + 2, 7);
});

it("puts the proof's digits beside the formula where both routines are wrong", () => {
  const { brief } = compare({ formula: "cos(x)+1e20*exp(-1e20*x)" });
  expect(Number(brief.value)).toBeCloseTo(Math.sin(1) + 1, 7);
  expect(brief.remark).toBe("by the proof");
});
