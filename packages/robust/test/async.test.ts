import { getEventListeners } from "node:events";
import { quad, quadAsync } from "@quadkit/robust";
import { expect, it, vi } from "vitest";

const wavy = (x) => Math.sqrt(x) * Math.cos(30 * x);
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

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

it.each([
  ["a controller in place of its signal", wavy, { signal: new AbortController() }, /signal.*AbortSignal/],
  ["an answer that is not a number", async () => {}, {}, /must return a number/],
  ["a batch that is returned", async (xs) => xs.map(wavy), { vectorized: true }, /must fill ys/],
])("rejects %s", async (_, f, options, message) => {
  await expect(quadAsync(f, 0, 1, options)).rejects.toThrow(message);
});
