import { expect, it } from "vitest";
import { readCases } from "../src/cases.js";
import { constants, replay } from "../src/constants.js";
import { retunable } from "../src/retuned.js";
import { sideOf } from "../src/witness.js";

const build = await retunable();
const witnesses = readCases("constants.json");

it("each tuned constant has a witness on just the sides where its comment claims harm", () => {
  const claimed = build.constants.flatMap(({ name, sides }) => sides.map((side) => `${name} ${side}`));
  const witnessed = witnesses.map((witness) => `${witness.constant} ${sideOf(witness)}`);
  expect(witnessed.sort()).toEqual(claimed.sort());
  expect(build.constants.filter(({ sides }) => sides.length === 0)).toEqual([]);
});

it.each(witnesses)("$constant times $factor makes a run $harm", (witness) => {
  const cure = `for a new witness: npm run bench -- constants --only ${witness.constant} --verbose`;
  expect(replay(build, witness), cure).toBe(witness.harm);
});

it("no witness shows harm while its constant is unchanged", () => {
  expect(witnesses.filter((witness) => replay(build, { ...witness, factor: 1 }))).toEqual([]);
});

it("the search finds witnesses of its own", async () => {
  const { details, missed } = await constants({ only: ["SEARCH_POINTS"], cases: ["corners.json"] });
  expect(details.map((line) => JSON.parse(line).constant)).toEqual(Array(2).fill("only-zeros:SEARCH_POINTS"));
  expect(missed).toEqual([]);
});
