import { quad } from "@quadkit/robust";
import { expect, it } from "vitest";
import { expectNear, noise, RETURN } from "./support.js";

const { abs, exp, log, sin, sqrt, PI } = Math;

it.each([
  ["x^−1.5", (x) => x ** -1.5, 0, 1, /probably divergent near x = 0, where f grows like x\^-1\.5/],
  ["1/x at 0", (x) => 1 / x, 0, 1, /near x = 0.*x\^-1\b/],
  ["1/x at infinity", (x) => 1 / x, 1, Infinity, /toward Infinity.*x\^-1\b/],
  ["a double pole at a limit", (x) => (x - 2) ** -2, 1, 2, /near x = 2.*\|x - 2\|\^-2/],
  ["a double pole inside", (x) => (x - 0.3) ** -2, 0, 1, /near x = 0\.3\b/],
  ["a constant", () => 1, -Infinity, 0, /toward -Infinity.*does not decay/],
  ["x", (x) => x, 0, Infinity, /toward Infinity.*grows like x\^1\b/],
])("calls %s divergent, says where, and gives no value of the wrong sign", (_, f, a, b, message) => {
  const result = quad(f, a, b, RETURN);
  expect(result).toMatchObject({ status: "divergent", error: Infinity });
  expect(result.message).toMatch(message);
  expect(result.value).toBeGreaterThan(0);
  expect(quad(f, b, a, RETURN).value).toBeLessThan(0);
  expect(quad((x) => -f(x), a, b, RETURN).value).toBeLessThan(0);
});

it.each([
  ["1/(x ln x)", (x) => 1 / (x * log(x)), 2, Infinity],
  ["x/(1 + x²), whose halves cancel", (x) => x / (1 + x * x), -Infinity, Infinity],
  ["a faint 1/x", (x) => exp(-x) + 1e-6 / (1 + x), 0, Infinity],
])("calls %s divergent", (_, f, a, b) => {
  expect(quad(f, a, b, RETURN).status).toBe("divergent");
});

it.each([
  [sqrt, /f is NaN on about \[-1, 0\]/],
  [() => Number.NaN, /f is NaN on about \[-1, 1\]/],
  [(x) => (x > 0.5 ? Infinity : 1), /f is infinite on about \[0\.5, 1\]/],
])("gives the stretch where f has no value (%#)", (f, message) => {
  const result = quad(f, -1, 1, RETURN);
  expect(result).toMatchObject({ status: "non-finite", value: Number.NaN, error: Infinity });
  expect(result.message).toMatch(message);
});

it("does not step over NaN in a tail that is still alive", () => {
  expect(quad((x) => (x < 100 ? x ** -2 : Number.NaN), 1, Infinity, RETURN).status).toBe("non-finite");
});

it("says when the integral overflows", () => {
  const { status, message } = quad(() => 1e300, 0, 1e10, RETURN);
  expect([status, message]).toEqual(["non-finite", expect.stringContaining("overflows")]);
});

it("suggests a weight for a fast sine, and ends within its budget", () => {
  const result = quad((x) => sin(1e7 * x), 0, 1, { ...RETURN, maxIntervals: 300 });
  expect(result.status).toBe("limit-reached");
  expect(result.message).toMatch(/f oscillates too fast.*pass it as a weight/);
  expect(result.evaluations).toBeLessThan(300 * 100);
});

it("runs out of intervals with an error that covers, and says what to raise", () => {
  const result = quad((x) => abs(sin(x)), 0, 5 * PI, { ...RETURN, maxIntervals: 4 });
  expect([result.status, result.message]).toEqual(["limit-reached", expect.stringMatching(/maxIntervals/)]);
  expectNear(result.value, 10, result.error);
});

it("blames rounding when an integral cancels and absTol is 0", () => {
  const { status, message } = quad(sin, 0, 2 * PI, { ...RETURN, absTol: 0 });
  expect([status, message]).toEqual(["roundoff", expect.stringMatching(/cancels.*absTol/)]);
});

it("blames noise, and still gives the digits that there are", () => {
  const result = quad((x) => exp(x) + 1e-6 * noise(x), 0, 1, { ...RETURN, relTol: 1e-12 });
  expect([result.status, result.message]).toEqual(["roundoff", expect.stringMatching(/noisy.*relTol/)]);
  expectNear(result.value, Math.E - 1, 1e-6);
});

it("says when no double lies between the limits", () => {
  const result = quad(() => expect.unreachable(), 1, 1 + Number.EPSILON, RETURN);
  expect([result.status, result.message]).toEqual(["roundoff", expect.stringMatching(/no double/)]);
});

it("says where subdivision has collapsed", () => {
  const f = (x) => (2 + sin(log(x - 1))) * (x - 1) ** -0.8;
  const { status, message } = quad(f, 1, 2, RETURN);
  expect([status, message]).toEqual(["bad-integrand", expect.stringMatching(/near x = 1\b/)]);
});
