import { readFileSync } from "node:fs";
import { afterEach, expect, it, vi } from "vitest";

afterEach(() => vi.restoreAllMocks());

/** Runs a program, and gives each line that it prints with the numbers in it. */
async function run(name) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import(`../${name}.mjs`);
  return log.mock.calls.map(([text]) => ({
    text,
    numbers: text.match(/-?\d[\d.]*(e[-+]\d+)?/g).map(Number),
  }));
}

it("the finite elements converge at second order", async () => {
  const errors = (await run("finite-elements")).map(({ numbers }) => numbers[1]);
  expect(errors).toHaveLength(4);
  for (let i = 1; i < errors.length; i++) expect(Math.log2(errors[i - 1] / errors[i])).toBeCloseTo(2, 1);
});

it("the custom driver meets its tolerance, sooner with its own splitting", async () => {
  const [halving, graded] = await run("custom-driver");
  for (const { text, numbers } of [halving, graded]) {
    expect(text).toContain("(ok)");
    expect(numbers[0]).toBeCloseTo(-4 / 9, 7);
  }
  expect(graded.numbers[1]).toBeLessThan(halving.numbers[1]);
});

it("the slow series reaches π within its error, in under 25 terms", async () => {
  const [[terms, sum], [value, error]] = (await run("slow-series")).map(({ numbers }) => numbers);
  expect(terms).toBeLessThan(25);
  expect(Math.abs(sum - Math.PI)).toBeGreaterThan(0.01);
  expect(Math.abs(value - Math.PI)).toBeLessThanOrEqual(Math.min(error, 1e-12));
});

it.each([
  ["finite-elements", ["@quadkit/rules"]],
  ["custom-driver", ["@quadkit/adaptive", "@quadkit/rules"]],
  ["slow-series", ["@quadkit/extrapolation"]],
])("%s imports only %o", (name, packages) => {
  const source = readFileSync(new URL(`../${name}.mjs`, import.meta.url), "utf8");
  expect(source.match(/(?<=from ").*(?=")/g)).toEqual(packages);
});
