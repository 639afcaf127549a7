import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { codeBlocks, markdownFiles, ROOT } from "./samples/markdown.js";
import { runSample, samplesIn } from "./samples/samples.js";
import { typeErrors } from "./samples/typecheck.js";

const files = markdownFiles();
const samples = files.flatMap((file) =>
  samplesIn(readFileSync(join(ROOT, file), "utf8")).map((block) => ({
    name: `${file}:${block.line}`,
    block,
    file,
  })),
);

it("finds the manual and the READMEs", () => {
  expect(files).toEqual(
    expect.arrayContaining(["README.md", "packages/rules/README.md", "apps/docs/guide/oscillation.md"]),
  );
});

for (const { name, block, file } of samples) it(`${name} runs as shown`, () => runSample(block, file));

it("every ts sample has strict types", () => {
  const typed = samples.filter(({ block }) => block.language === "ts");
  const texts = new Map(typed.map(({ name, block }) => [name, block.text]));
  texts.set("control", 'import { quad } from "quadkit"; quad(Math.sin, 0);');
  expect(typeErrors(texts)).toEqual(["control: Expected 3-4 arguments, but got 2."]);
});

it("every script of the manual stands alone, and shows values and not comparisons", () => {
  const faulty = files
    .filter((file) => /^(README|apps\/docs\/(index|guide\/.*))\.md$/.test(file))
    .flatMap((file) =>
      codeBlocks(readFileSync(join(ROOT, file), "utf8"))
        .filter(({ language }) => language === "js" || language === "ts")
        .filter(({ text }) => !/^import /m.test(text) || /; \/\/ (true|false)\b/.test(text))
        .map(({ line }) => `${file}:${line}`),
    );
  expect(faulty).toEqual([]);
});
