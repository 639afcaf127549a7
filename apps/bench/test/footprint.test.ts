import { expect, it } from "vitest";
import { bytesPerInterval, bytesPerPoint } from "../src/footprint.js";

it.each([
  ["interval", bytesPerInterval],
  ["break point", bytesPerPoint],
])("quad takes under 1.5 kB for each %s of 100,000", (_, measure) => {
  const bytes = measure(100_000);
  expect(bytes).toBeLessThan(1500);
  // Less than its 21 samples would mean that the measurement had missed the mesh.
  expect(bytes).toBeGreaterThan(21 * 8);
});
