import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { tabulated } from "@quadkit/samples";
import { antiderivative } from "@quadkit/transforms";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { answers, ramp } from "./ramp.js";
import { expectCovered } from "./support.js";

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

function expectExact({ running, poles, waves }: ReturnType<typeof answers>): void {
  for (const [value, error, exact] of running) expectCovered(value, error, exact, 2e-14);
  for (const [value, error, exact] of poles) expectCovered(value, error, exact, 1e-11);
  for (const [value, error, exact] of waves) expectCovered(value, error, exact, 1e-12);
}

it.each([2, 33, 1000])("transforms a table of %i rows exactly", (rows) => expectExact(answers(rows)));

// In a process of its own, whose heap can be capped. As pieces, the rows would take ten times the cap.
it("makes all three transforms of a million rows in a heap of 250 MB", () => {
  const { outputFiles } = buildSync({
    stdin: {
      contents: 'import { answers } from "./ramp.ts"; console.log(JSON.stringify(answers(1e6)));',
      resolveDir: pathOf("."),
    },
    tsconfig: pathOf("../../../tsconfig.json"),
    bundle: true,
    write: false,
  });
  const options = { input: outputFiles[0].text, encoding: "utf8" } as const;
  expectExact(JSON.parse(execFileSync(process.execPath, ["--max-old-space-size=250"], options)));
}, 180_000);

it.each([1000, 300_000])("checks and obeys the options for %i rows", (rows) => {
  const table = ramp(rows);
  expect(() => antiderivative(table, 0, 1, { points: [Number.NaN] })).toThrow(/points\[0\]/);
  expect(() => antiderivative(table, 0, 1, { absTol: 1e-30, relTol: 0 })).toThrow(/round/);
});

it("inverts a table with rows of 0, from the right", () => {
  const G = antiderivative(tabulated([0, 1, 2, 3, 4], [0, 2, 0, 0, 2]), 4, 0);
  expect(G.inverse(-1)).toEqual({ value: 3, error: expect.closeTo(1, 6) });
  expect(G.inverse(-2.5).value).toBeCloseTo(Math.SQRT1_2, 14);
  expect(G.inverse(-3).value).toBe(0);
});

it("refuses a spline that swings below 0 between rows, where pchip does not", () => {
  const [spline, pchip] = (["spline", "pchip"] as const).map((interpolation) =>
    antiderivative(tabulated([0, 1, 2, 3, 4, 5, 6], [0, 0, 0, 1, 0, 0, 0], { interpolation }), 0, 6),
  );
  expect(() => spline.inverse(0.5)).toThrow(/not monotonic/);
  expect(pchip.inverse(0.5).value).toBeCloseTo(3, 14);
});
