import { expect, it, vi } from "vitest";

it("the worker pool gives the integral, with more than one worker serving", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import("../worker-pool.mjs");
  const [[value, evaluations], ...workers] = log.mock.calls.map(([text]) =>
    text.match(/[\d.]+/g).map(Number),
  );
  log.mockRestore();

  // The energy is ½ |∫ exp(it) cos ωt dt|² from 0 to 10; mpmath integrated that over ω.
  expect(value).toBeCloseTo(7.752153848256356, 6);
  expect(workers.length).toBeGreaterThan(1);
  expect(workers.reduce((sum, [, served]) => sum + served, 0)).toBe(evaluations);
});
