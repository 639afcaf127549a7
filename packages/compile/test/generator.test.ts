import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { constantsSource } from "../scripts/constants-source.js";

test("the constants are what the generator writes", () => {
  const committed = readFileSync(new URL("../src/math/constants.generated.ts", import.meta.url), "utf8");
  expect(committed).toBe(constantsSource());
});
