import { quad, quadVector } from "@quadkit/robust";
import { afterEach, describe, expect, it } from "vitest";
import { BUDGET } from "../src/engine/memory.js";
import { expectNear, RETURN } from "./support.js";

const UNLIMITED = { maxIntervals: 1e7, ...RETURN };
const evenPoints = (count) => Float64Array.from({ length: count }, (_, i) => (i + 1) / (count + 1));

it.each([
  ["a scalar", (options) => quad(expect.unreachable, 0, 1, options), 1_000_000],
  [
    "a wide vector",
    (options) => quadVector(() => expect.unreachable(), 0, 1, { size: 1e5, ...options }),
    1000,
  ],
])("ends before any sample if the break points of %s do not fit", (_, run, count) => {
  const { status, message, error } = run({ points: evenPoints(count), ...UNLIMITED });
  expect([status, error]).toEqual(["limit-reached", Infinity]);
  expect(message).toMatch(`${count} break points exceed the memory budget of 1 GiB`);
});

// To fill the true budget takes most of a minute, at any width.
describe("with the budget cut to 4 MiB", () => {
  const { bytes } = BUDGET;
  const STEPS = 20_000;
  const stairs = (x) => Math.floor(STEPS * x) / STEPS + Math.abs(((STEPS * x) % 1) - 0.5);
  const exact = (STEPS - 1) / (2 * STEPS) + 0.25;
  afterEach(() => {
    BUDGET.bytes = bytes;
  });

  it.each([1, 4, 1000])("a run of %d components ends in limit-reached when it is full", (size) => {
    BUDGET.bytes = 2 ** 22;
    const result = quadVector((x, out) => out.fill(stairs(x)), 0, 1, { size, ...UNLIMITED });
    expect(result.status).toBe("limit-reached");
    expectNear(result.value[0], exact, result.error);
    // An interval takes at least 500 bytes and its vector, and at most 1.5 kB and 64 such vectors.
    expect(result.intervals.length * (500 + 8 * size)).toBeLessThan(BUDGET.bytes);
    expect(result.intervals.length * (1500 + 512 * size)).toBeGreaterThan(BUDGET.bytes);
  });

  it("the message names the budget, since more intervals would not help", () => {
    BUDGET.bytes = 2 ** 22;
    const peaks = (x) => 1 / (1e-4 + (((2000 * x) % 1) - 0.3) ** 2);
    const { status, message } = quad(peaks, 0, 1, { points: evenPoints(1999), ...UNLIMITED });
    expect(status).toBe("limit-reached");
    expect(message).toMatch(/fill the memory budget.*integrate the range in parts/);
  });
});
