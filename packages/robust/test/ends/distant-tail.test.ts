import { expect, it } from "vitest";
import { withLadder } from "../../src/engine/cells/ladder.js";
import { GAP } from "../../src/engine/cells/nodes.js";
import { findUnseenEnd } from "../../src/engine/ends/analysis.js";
import { atLimit, examine } from "../findings/support.js";
import { recorded } from "../support.js";

/** Applies the remedy to a new tail until it is no longer found, and gives the farthest sample. */
function follow(integrand, options) {
  const { f, xs } = recorded(integrand);
  const tail = atLimit(Infinity, 16);
  let scene = examine(f, withLadder(tail, tail.near, GAP), options);
  for (
    let finding = findUnseenEnd(scene.reading);
    finding?.kind === "distant-tail";
    finding = findUnseenEnd(scene.reading)
  )
    scene = examine(f, scene.remedy(finding)[0], options);
  return { farthest: Math.max(...xs), dead: scene.reading.cell.near.dead };
}

it("is not found at a finite limit", () => {
  expect(findUnseenEnd(examine(Math.exp, atLimit(0, 1)).reading)).toBeUndefined();
});

it("stops some three decades after f has become 0", () => {
  const { farthest, dead } = follow((x) => (x < 1e4 ? 1 : 0));
  expect(dead).toBe(true);
  expect(Math.log10(farthest)).toBeCloseTo(7, -0.4);
});

it.each([
  ["f lives", (x) => x ** -2, true],
  ["no body has been found", () => 0, false],
])("goes on while %s", (_, f, foundBody) => {
  const { farthest, dead } = follow(f, { foundBody });
  expect(dead).toBe(false);
  expect(farthest).toBeGreaterThan(1e30);
});
