import { expect, it } from "vitest";
import { findBesideEdge, findInGap, findUnseenEnd } from "../../src/engine/ends/analysis.js";
import { atLimit, closed, examine, laddered, spans } from "../findings/support.js";
import { expectNear } from "../support.js";

const mixture = (x) => x ** -0.5 + x ** -0.2;

it("is not found at a smooth limit, a closed edge, or a kink inside", () => {
  for (const { reading } of [
    examine((x) => 1 / (1 + 4 * x * x), atLimit(0, 2)),
    examine(Math.sqrt, closed(0, 1)),
    examine((x) => Math.abs(x - 0.4), atLimit(0, 1)),
  ])
    expect(findInGap(reading) ?? findUnseenEnd(reading)).toBeUndefined();
});

it("lets probes vouch for a pure power, with no cut", () => {
  const { reading, remedy, measure } = examine((x) => x ** -0.9, atLimit(0, 1));
  const parts = measure(remedy(findInGap(reading)));
  expect(spans(parts)).toEqual([[0, 1]]);
  expect(parts[0].error).toBeLessThan(1e-11);
  expectNear(parts[0].value, 10, parts[0].error);
});

it("cuts back toward a mixture of powers, and gives the rest a logarithmic chart", () => {
  const { reading, remedy } = examine(mixture, laddered(atLimit(0, 1)));
  const [tip, rest] = remedy(findInGap(reading));
  expect(tip.b).toBeLessThan(0.01);
  expect([tip.near.open, rest.chart.kind, rest.b]).toEqual([true, "logarithmic", 1]);
});

it("sees roughness at the nodes beside a limit, and not beside a closed edge", () => {
  const layer = (x) => Math.log(x + 1e-3);
  expect(findBesideEdge(examine(layer, atLimit(0, 1)).reading)).toBeDefined();
  expect(findBesideEdge(examine(layer, closed(0, 1)).reading)).toBeUndefined();
});

it("doubts a cell whose probes show more mass than its nodes", () => {
  const f = (x) => 1 + 1e12 * Math.exp(-1e9 * x);
  expect(findUnseenEnd(examine(f, laddered(atLimit(0, 1))).reading)).toBeDefined();
});

it("settles a cell that doubles leave no room to cut", () => {
  const { reading, remedy } = examine((x) => 1 / x, laddered(atLimit(0, 1e-305)));
  expect(remedy(findInGap(reading))).toMatchObject([{ finding: { kind: "resolution-limit" } }]);
});
