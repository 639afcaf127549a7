import { Panel } from "@quadkit/adaptive";
import { qawo, qfour } from "@quadkit/qfour";
import { describe, expect, it } from "vitest";
import { FourierScheme } from "../src/fourier-scheme.js";

const { cos, exp, log, sin, PI } = Math;
const guardedLog = (x) => (x > 0 ? log(x) : 0);

it("gives the published example", () => {
  const options = { kind: "sin", omega: 10 * PI, absTol: 0, relTol: 1e-4 };
  const { value, error, status, evaluations, intervals } = qfour(guardedLog, 0, 1, options);
  expect([value.toFixed(5), error.toExponential(2), status]).toEqual(["-0.12814", "3.58e-6", "ok"]);
  expect([evaluations, intervals.length]).toEqual([275, 8]);
});

it("is also called qawo", () => expect(qawo).toBe(qfour));

describe.each([
  ["cos", (w, x) => (exp(-x) * (w * sin(w * x) - cos(w * x))) / (1 + w * w)],
  ["sin", (w, x) => (-exp(-x) * (sin(w * x) + w * cos(w * x))) / (1 + w * w)],
])("with a %s weight", (kind, primitive) => {
  it.each([0, 1e-9, 1, 1.0001, -7, 12, 24.5, 1e3, -1e6, 2 ** 40])("integrates e^−x at ω = %d", (omega) => {
    const { value, status, evaluations } = qfour((x) => exp(-x), -1, 3, { kind, omega });
    const exact = primitive(omega, 3) - primitive(omega, -1);
    expect(status).toBe("ok");
    expect(Math.abs(value - exact)).toBeLessThanOrEqual(1e-8 * Math.abs(exact));
    expect(evaluations).toBeLessThanOrEqual(125);
  });
});

it("changes from Gauss–Kronrod to Clenshaw–Curtis where the length times ω passes 4", () => {
  const points = (omega) => qfour(() => 1, 0, 1, { kind: "cos", omega, maxIntervals: 1 }).evaluations;
  expect([4, -4, 4.001, -4.001].map(points)).toEqual([15, 15, 25, 25]);
});

it("has the right moments through twenty bisections", () => {
  // The weight still oscillates on the smallest intervals, so every level needs moments of its own.
  const scale = 2 ** 22;
  const options = { kind: "cos", omega: 10 * scale, relTol: 1e-10 };
  const { value, status, intervals } = qfour((x) => exp(-scale * x), 0, 1, options);
  expect(status).toBe("ok");
  expect(intervals[0].b).toBeLessThan(2 ** -19);
  expect(value * scale).toBeCloseTo(1 / 101, 12);
});

it.each([0, 21, 50, 300])("has the right moments at depth %i", (depth) => {
  const scale = 2 ** depth;
  const { rule } = new FourierScheme("sin", 30 * scale, 1);
  const panel = new Panel(0, 1 / scale, depth);
  const xs = new Float64Array(rule.size);
  rule.locate(panel, xs, 0);
  rule.estimate(
    panel,
    xs.map((x) => x * scale),
    0,
  );
  expect(panel.value * scale).toBeCloseTo(sin(30) / 900 - cos(30) / 30, 15);
});

it("keeps apart the moments of nested calls at different frequencies", () => {
  const inner = (omega) => qfour((y) => exp(-y), 0, 40, { kind: "cos", omega }).value;
  const options = { kind: "cos", omega: 9 };
  const direct = qfour((x) => 1 / (1 + x * x), 0, 20, options);
  expect(qfour(inner, 0, 20, options).value).toBeCloseTo(direct.value, 9);
});

it("samples the limits, so an unguarded singularity there is reported", () => {
  const { status, message } = qfour(log, 0, 1, { kind: "sin", omega: 100 });
  expect(status).toBe("non-finite");
  expect(message).toContain("infinite at x = 0;");
});
