// The machinery is tested on a toy library, so that no change to the real quad can fail it.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { quad } from "quadkit";
import { afterAll, expect, it } from "vitest";
import { review } from "../src/constants.js";
import { retunable } from "../src/retuned.js";

const scratch = mkdtempSync(join(tmpdir(), "quadkit-constants-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const MIDPOINT_RULE = `
/** Lower: wrong. Higher: dearer. */
const STEPS = 400;
/**
 * Lower: no harm
 * seen. Higher: flagged.
 */
const FLOOR = 0.6;
/** Not tuned. */
const HALF = 0.5;

export function quad(f, a, b) {
  let value = 0;
  for (let i = 0; i < STEPS; i++) value += (f(a + ((i + HALF) * (b - a)) / STEPS) * (b - a)) / STEPS;
  return { value, error: 0, status: b - a > FLOOR ? "ok" : "roundoff" };
}`;

/** A library with these files in packages/robust/src. */
function toy(sources: Record<string, string>) {
  const root = mkdtempSync(join(scratch, "toy-"));
  const write = (file: string, text: string) => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  };
  write("tsconfig.json", "{}");
  for (const [file, text] of Object.entries(sources)) write(`packages/robust/src/${file}`, text);
  const exports = Object.keys(sources).map((file) => `export * from "../../robust/src/${file}";`);
  write("packages/quad/src/index.ts", exports.join("\n"));
  return retunable(root);
}

const build = await toy({ "rule.ts": MIDPOINT_RULE });

// The midpoint rule has a relative error of 1 / (4 STEPS²) on this.
const square = { f: "x*x", a: 0, b: 1, exact: `${1 / 3}`, relTol: 2e-6 };
const RECORD = [
  { constant: "rule:FLOOR", factor: 2, harm: "flagged", ...square },
  { constant: "rule:STEPS", factor: 0.01, harm: "wrong", ...square },
  { constant: "rule:STEPS", factor: 2, harm: "dearer", ...square },
];
const [FLOOR_HIGHER, STEPS_LOWER, STEPS_HIGHER] = RECORD;
const HARMFUL = ["rule:FLOOR Higher flagged", "rule:STEPS Lower wrong", "rule:STEPS Higher dearer"];

const listed = ({ tables }) =>
  Object.fromEntries(
    tables.map(({ title, rows }) => [
      title,
      rows.map(({ constant, side, harm }) => [constant, side, harm].filter(Boolean).join(" ")),
    ]),
  );

it("reads the tuned constants, and the sides on which their comments claim harm", () => {
  expect(build.constants).toEqual([
    { name: "rule:FLOOR", value: 0.6, sides: ["Higher"] },
    { name: "rule:STEPS", value: 400, sides: ["Lower", "Higher"] },
  ]);
});

it("lists only the harm when the record is up to date", () => {
  expect(listed(review(build, RECORD))).toEqual({ "witnesses that show harm": HARMFUL });
});

it("lists spent witnesses, bare sides and lost constants, and misses no target for them", () => {
  const record = [{ ...STEPS_LOWER, f: "1/3" }, STEPS_HIGHER, { ...FLOOR_HIGHER, constant: "rule:CEILING" }];
  const report = review(build, record);
  expect(listed(report)).toEqual({
    "witnesses that show harm": ["rule:STEPS Higher dearer"],
    "witnesses that no longer show anything": ["rule:STEPS Lower none"],
    "sides of constants with no witness": ["rule:FLOOR Higher", "rule:STEPS Lower"],
    "recorded constants that no longer exist": ["rule:CEILING"],
  });
  expect(report.missed).toEqual([]);
  expect(listed(review(build, record, { only: ["CEILING"] }))).toEqual({
    "recorded constants that no longer exist": ["rule:CEILING"],
  });
});

it("keeps a witness that shows another harm than it did", () => {
  const record = RECORD.map((witness) => ({ ...witness, harm: "dearer" }));
  expect(listed(review(build, record))).toEqual({ "witnesses that show harm": HARMFUL });
});

it("lists a constant whose comment claims no harm at all", async () => {
  const idle = await toy({ "a.ts": "/** Lower: no harm seen. Higher: no harm seen. */\nconst IDLE = 1;" });
  expect(listed(review(idle, []))).toEqual({
    "sides of constants with no witness": ["a:IDLE Lower", "a:IDLE Higher"],
  });
});

it("follows a constant into another folder and file", async () => {
  expect(listed(review(await toy({ "engine/ends/moved.ts": MIDPOINT_RULE }), RECORD))).toEqual({
    "witnesses that show harm": HARMFUL.map((line) => line.replace("rule", "moved")),
  });
});

it("tells namesakes apart by their files, and refuses those that it cannot", async () => {
  const namesake = "/** Lower: wrong. Higher: no harm seen. */\nconst STEPS = 1;";
  expect(
    listed(review(await toy({ "engine/rule.ts": MIDPOINT_RULE, "other.ts": namesake }), RECORD)),
  ).toEqual({
    "witnesses that show harm": HARMFUL,
    "sides of constants with no witness": ["other:STEPS Lower"],
  });
  await expect(toy({ "rule.ts": MIDPOINT_RULE, "engine/rule.ts": namesake })).rejects.toThrow("rule:STEPS");
});

it("searches for the witnesses that are lacking, and gives lines that complete the record", () => {
  const file = join(scratch, "cases.json");
  const cases = [1, 2, 3, 4, 5].map((b) => ({
    family: "waves",
    f: "1+cos(400*PI*x)",
    a: 0,
    b,
    exact: `${b}`,
  }));
  writeFileSync(file, JSON.stringify({ cases }));
  const found = review(build, [STEPS_HIGHER], { cases: [file] }).details.map((line) => JSON.parse(line));
  expect(found).toHaveLength(2);
  expect(listed(review(build, [STEPS_HIGHER, ...found]))).toEqual({ "witnesses that show harm": HARMFUL });
});

it("builds the real quad with constants to tune, and the same results", async () => {
  const { constants, shipped } = await retunable();
  const f = (x: number) => Math.log(x) + Math.abs(x - 0.3);
  expect(constants).not.toHaveLength(0);
  expect(shipped.quad(f, 0, 1, { onFailure: "return" })).toEqual(quad(f, 0, 1, { onFailure: "return" }));
});
