import { readFileSync } from "node:fs";
import { join } from "node:path";
import { classicalWording, WORDING } from "quadkit/adaptive";
import { cubatureWording } from "quadkit/cubature";
import { expect, it } from "vitest";
import { ROOT } from "./samples/markdown.js";

const read = (path: string): string => readFileSync(join(ROOT, path), "utf8");
const source = read("packages/adaptive/src/diagnosis.ts");
const page = read("apps/docs/guide/reading-a-failure.md");

const namesIn = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, name]) => name).sort();

/** The names in the first column of the tables under a heading. */
function listedUnder(heading: string): string[] {
  const section = page.split("\n## ").find((each) => each.startsWith(`${heading}\n`)) ?? "";
  return namesIn(section, /^\| `([a-z-]+)`/gm);
}

const causes = namesIn(source, /^ {2}\| "([a-z-]+)"/gm);
const cures = namesIn(source, /kind: "([a-z-]+)"/g);

it.each([
  ["The causes", causes, "power-law"],
  ["The cures", cures, "give-abs-tol"],
])("the manual lists %s, all of them and no others", (heading, names, example) => {
  expect(names).toContain(example);
  expect(listedUnder(heading)).toEqual(names);
});

it("some routine has words for each cause and cure", () => {
  const wordings = [WORDING, classicalWording(), cubatureWording()];
  expect(causes.filter((cause) => !wordings.some((each) => cause in each.causes))).toEqual(["bad-argument"]);
  expect(cures.filter((kind) => !wordings.some((each) => kind in each.cures))).toEqual([]);
});
