import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { FIGURES, inlineFigure, overviewFile } from "../figures/index.js";
import { FIGURE_PATH, TABLE_COMMENT } from "../figures/markdown.js";
import { counted, powerOfTen } from "../figures/numbers.js";
import { PUBLISHED } from "../figures/scores/measured.js";
import { TABLES } from "../figures/scores/tables.js";
import { runsOf, total } from "../figures/scores/tallies.js";
import { markdownFiles, ROOT } from "./samples/markdown.js";

const read = (file: string): string => readFileSync(join(ROOT, file), "utf8");
const manual = ["apps/docs/index.md", ...markdownFiles("apps/docs/guide")].map(read).join("\n");
const named = (pattern: RegExp): Set<string> =>
  new Set([...manual.matchAll(pattern)].map(([, name]) => name));

it("keeps the README's picture as its generator draws it", () =>
  expect(overviewFile()).toMatchFileSnapshot("../figures/overview.svg"));

it("shows every figure with a description, and every table of scores", () => {
  const described = new RegExp(String.raw`!\[[^\]]{20,}\]\([./]*${FIGURE_PATH.source}\)`, "g");
  expect(named(described)).toEqual(new Set(FIGURES.keys()));
  expect(named(TABLE_COMMENT)).toEqual(new Set(Object.keys(TABLES)));
});

it.each([...FIGURES.keys()])("draws %s with no gap in its numbers", (name) => {
  expect(inlineFigure(name, "")).not.toMatch(/NaN|Infinity|undefined|d="M?z?"/);
});

const SCORE_PAGES = ["README.md", "apps/docs/guide/accuracy-and-speed.md"];

it.each(SCORE_PAGES)("%s quotes the measured score on published test sets", (file) => {
  const score = total(Object.values(PUBLISHED));
  const [right, flagged, wrong, runs] = [...score, runsOf(score)].map(counted);
  expect(read(file).replace(/\s+/g, " ")).toContain(
    `${runs} runs, \`quad\` is right in ${right}, reports a failure in ${flagged}, and is wrong without warning in ${wrong}`,
  );
});

it("has that score on no other page", () => {
  const [right] = total(Object.values(PUBLISHED)).map(counted);
  expect(markdownFiles().filter((file) => read(file).includes(right))).toEqual(SCORE_PAGES);
});

it("labels a logarithmic axis with powers of ten", () => {
  expect([1e-12, 1, 1000, 1e4].map(powerOfTen)).toEqual(["10⁻¹²", "1", "1000", "10⁴"]);
});
