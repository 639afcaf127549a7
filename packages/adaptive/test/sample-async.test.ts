import { Batch, Call, sampleAsync } from "@quadkit/adaptive";
import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";

const callOf = (f, vectorized = false) => new Call({ name: "test" }, f, { vectorized });

/** A batch whose coordinates are 0, 1, 2 and so on. */
function counting(count, dimension = 1, width = 1) {
  const batch = new Batch(width, dimension);
  batch.reserve(count);
  batch.xs.set(batch.xs.map((_, i) => i));
  batch.count = count;
  return batch;
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it("requests every point at once when it has no options", async () => {
  const answers: (() => void)[] = [];
  const batch = counting(230_000);
  const done = sampleAsync(
    callOf((x) => new Promise((resolve) => answers.push(() => resolve(2 * x)))),
    batch,
  );
  expect(answers).toHaveLength(230_000);
  for (const answer of answers.reverse()) answer();
  await done;
  expect(batch.ys.every((y, i) => y === 2 * i)).toBe(true);
});

it("fills the batch within the concurrency, for any mixture of prompt and late answers", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.nat(5)), fc.integer({ min: 1, max: 6 }), async (delays, concurrency) => {
      let inFlight = 0;
      const late = async (x) => {
        expect(++inFlight).toBeLessThanOrEqual(concurrency);
        for (let tick = 0; tick < delays[x]; tick++) await undefined;
        inFlight--;
        return x * x;
      };
      const batch = counting(delays.length);
      await sampleAsync(
        callOf((x) => (delays[x] === 0 ? x * x : late(x))),
        batch,
        { concurrency },
      );
      expect([...batch.views()[1]]).toEqual(delays.map((_, x) => x * x));
    }),
  ));

it.each([
  ["scalar", async (p) => p[0] * p[2], false],
  ["vectorized", async (xs, ys) => ys.set(ys.map((_, i) => xs[3 * i] * xs[3 * i + 2])), true],
])("gives points of several coordinates to a %s integrand", async (_, f, vectorized) => {
  const batch = counting(230_000, 3);
  await sampleAsync(callOf(f, vectorized), batch, { points: true, concurrency: 256 });
  expect(batch.views()[1].every((y, i) => y === 3 * i * (3 * i + 2))).toBe(true);
});

it("gives a vectorized integrand room for every value of a wide batch", async () => {
  const batch = counting(2, 1, 3);
  await sampleAsync(
    callOf(async (_, ys) => ys.fill(7), true),
    batch,
  );
  expect([...batch.views()[1]]).toEqual([7, 7, 7, 7, 7, 7]);
});

it("leaves the batch alone after an abort", async () => {
  const controller = new AbortController();
  const batch = counting(3);
  const done = sampleAsync(
    callOf(async () => 7),
    batch,
    { signal: controller.signal },
  );
  controller.abort("enough");
  await expect(done).rejects.toBe("enough");
  expect([...batch.views()[1]]).toEqual([0, 0, 0]);
});

it("clears the timer that stands in for a MessageChannel when it is aborted", async () => {
  vi.useFakeTimers();
  vi.stubGlobal("MessageChannel", undefined);
  const controller = new AbortController();
  const slow = (x) => {
    vi.advanceTimersByTime(1000);
    return x;
  };
  const done = sampleAsync(callOf(slow), counting(3), { signal: controller.signal });
  expect(vi.getTimerCount()).toBe(1);
  controller.abort("enough");
  await expect(done).rejects.toBe("enough");
  expect(vi.getTimerCount()).toBe(0);
});

it.each([{ concurrency: 0 }, { concurrency: 1.5 }])("refuses %o", (options) =>
  expect(sampleAsync(callOf(Math.exp), counting(1024), options)).rejects.toThrow(RangeError),
);
