import { getEventListeners } from "node:events";
import { quad, quadAsync } from "@quadkit/robust";
import { afterEach, describe, expect, it, vi } from "vitest";

const wavy = (x) => Math.sqrt(x) * Math.cos(30 * x);
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
/** Break points that put over 230,000 points in the first batch. */
const HUGE = { points: Array.from({ length: 10_999 }, (_, i) => (i + 1) / 11_000) };

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it("requests a whole batch before any answer, and takes the answers in any order", async () => {
  const batches: number[] = [];
  const answers: (() => void)[] = [];
  const result = quadAsync((x) => new Promise((resolve) => answers.push(() => resolve(wavy(x)))), 0, 1);
  for (await nextTurn(); answers.length > 0; await nextTurn()) {
    batches.push(answers.length);
    for (const answer of answers.splice(0).reverse()) answer();
  }
  expect(batches[0]).toBeGreaterThanOrEqual(21);
  expect(await result).toEqual(quad(wavy, 0, 1));
});

it("takes plain numbers too", async () => {
  expect(await quadAsync(wavy, 0, 1)).toEqual(quad(wavy, 0, 1));
});

it("keeps calls that overlap apart", async () => {
  const limits = [1, 2, 3];
  const results = await Promise.all(limits.map((b) => quadAsync(async (x) => wavy(x), 0, b)));
  expect(results).toEqual(limits.map((b) => quad(wavy, 0, b)));
});

it("nests in itself", async () => {
  const { value } = await quadAsync(async (x) => (await quadAsync(async (y) => x * y, 0, x)).value, 0, 1);
  expect(value).toBeCloseTo(1 / 8, 12);
});

it("rejects with the reason of a signal that has already fired, and evaluates nothing", async () => {
  const f = vi.fn(wavy);
  await expect(quadAsync(f, 0, 1, { signal: AbortSignal.abort("too late") })).rejects.toBe("too late");
  expect(f).not.toHaveBeenCalled();
});

it("rejects on abort without waiting for answers, and asks for no more", async () => {
  const controller = new AbortController();
  const answers: (() => void)[] = [];
  const f = (x) => new Promise<number>((resolve) => answers.push(() => resolve(wavy(x))));
  const result = quadAsync(f, 0, 1, { signal: controller.signal });
  await nextTurn();
  controller.abort("enough");
  await expect(result).rejects.toBe("enough");
  for (const answer of answers.splice(0)) answer();
  await nextTurn();
  expect(answers).toEqual([]);
});

it("leaves no listener on the signal", async () => {
  const { signal } = new AbortController();
  await quadAsync(wavy, 0, 1, { signal });
  await nextTurn();
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

describe("a timeout aborts", () => {
  /** Takes 0.1 ms a point, so that a run which ignores the signal ends, and fails the test. */
  function laborious(x) {
    for (const end = performance.now() + 0.1; performance.now() < end; );
    return Math.sin(1e9 * x);
  }
  const FORMS = [
    ["an async function", async (x) => laborious(x), {}],
    ["plain numbers", laborious, {}],
    ["a vectorized integrand", async (xs, ys) => ys.set(xs.map(laborious)), { vectorized: true }],
  ];

  async function expectTimeout(run) {
    const signal = AbortSignal.timeout(50);
    await expect(run(signal)).rejects.toMatchObject({ name: "TimeoutError" });
    expect(getEventListeners(signal, "abort")).toEqual([]);
  }

  it.each(FORMS)("%s, over many batches", (_, f, options) =>
    expectTimeout((signal) => quadAsync(f, 0, 1, { ...options, signal })),
  );

  it.each(FORMS.slice(0, 2))("%s, in the middle of a huge batch, and starts nothing more", async (_, f) => {
    const spy = vi.fn(f);
    await expectTimeout((signal) => quadAsync(spy, 0, 1, { ...HUGE, signal, concurrency: Infinity }));
    const calls = spy.mock.calls.length;
    expect(calls).toBeLessThan(230_000);
    await nextTurn();
    expect(spy).toHaveBeenCalledTimes(calls);
  });

  it("a loop of short calls", () =>
    expectTimeout(async (signal) => {
      for (let i = 0; i < 1e6; i++) await quadAsync(Math.exp, 0, 1, { signal });
    }));

  it("where there is no MessageChannel", () => {
    vi.stubGlobal("MessageChannel", undefined);
    return expectTimeout((signal) => quadAsync(laborious, 0, 1, { signal }));
  });
});

it("gives the result of quad when it has paused for the event loop", async () => {
  const { signal } = new AbortController();
  const result = await quadAsync(async (x) => Math.exp(x), 0, 1, { ...HUGE, signal });
  expect(result).toEqual(quad(Math.exp, 0, 1, HUGE));
});

it.each([
  ["no signal", undefined],
  ["a signal", new AbortController().signal],
])("ends under fake timers with %s, however late the clock says it is", async (_, signal) => {
  vi.useFakeTimers();
  const f = async (x) => {
    vi.advanceTimersByTime(1000);
    return wavy(x);
  };
  expect(await quadAsync(f, 0, 1, { signal })).toEqual(quad(wavy, 0, 1));
  expect(vi.getTimerCount()).toBe(0);
});

it.each([
  [undefined, 256],
  [1, 1],
  [1000, 1000],
])("with concurrency %s keeps %d calls in flight, in a huge batch", async (concurrency, expected) => {
  let [inFlight, most] = [0, 0];
  const f = async (x) => {
    most = Math.max(most, ++inFlight);
    await undefined;
    inFlight--;
    return x;
  };
  const { value, evaluations } = await quadAsync(f, 0, 1, { ...HUGE, concurrency });
  expect(evaluations).toBeGreaterThan(230_000);
  expect(most).toBe(expected);
  expect(value).toBeCloseTo(0.5, 12);
});

it("gives a vectorized integrand whole batches, whatever the concurrency", async () => {
  const sizes: number[] = [];
  const f = async (xs, ys) => {
    sizes.push(xs.length);
    ys.set(xs);
  };
  await quadAsync(f, 0, 1, { ...HUGE, vectorized: true, concurrency: 2 });
  expect(sizes[0]).toBeGreaterThan(230_000);
});

// Vitest fails the run if a rejection goes unhandled.
it("starts nothing after a rejection, and handles those that follow", async () => {
  const refusals: ((reason: unknown) => void)[] = [];
  const result = quadAsync(() => new Promise((_, reject) => refusals.push(reject)), 0, 1, HUGE);
  refusals[100]("first");
  await expect(result).rejects.toBe("first");
  for (const refuse of refusals) refuse("later");
  await nextTurn();
  expect(refusals).toHaveLength(256);
});

it.each(["throws", "aborts"])("starts nothing after the integrand itself %s", async (how) => {
  const controller = new AbortController();
  let calls = 0;
  const f = (x) => {
    if (++calls === 1000 && how === "throws") throw "enough";
    if (calls === 1000) controller.abort("enough");
    return Promise.resolve(x);
  };
  await expect(quadAsync(f, 0, 1, { ...HUGE, signal: controller.signal })).rejects.toBe("enough");
  await nextTurn();
  expect(calls).toBe(1000);
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
});

it.each([0, -1, 2.5, Number.NaN, "4", null])(
  "refuses the concurrency %o, even on an empty range",
  (concurrency) =>
    expect(quadAsync(wavy, 1, 1, { concurrency })).rejects.toThrow(
      /quadAsync: concurrency must be a whole number/,
    ),
);

it.each([
  ["a controller in place of its signal", wavy, { signal: new AbortController() }, /signal.*AbortSignal/],
  ["an answer that is not a number", async () => {}, {}, /must return a number/],
  ["a batch that is returned", async (xs) => xs.map(wavy), { vectorized: true }, /must fill ys/],
])("rejects %s", async (_, f, options, message) => {
  await expect(quadAsync(f, 0, 1, options)).rejects.toThrow(message);
});
