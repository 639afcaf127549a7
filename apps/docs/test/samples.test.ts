import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { codeBlocks, markdownFiles, ROOT } from "./samples/markdown.js";
import { isScript, runSample, samplesIn } from "./samples/samples.js";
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

it("every script compiles as strict TypeScript, once its parameters have types", () => {
  const control = `import { quad } from "quadkit";
    const f = (x) => x;
    const weight = { kind: "sin", omega: 1 };
    quad(f, 0, 1, { weight });`;
  const scripts = [
    ...samples.filter(({ block }) => isScript(block)),
    ...["js", "ts"].map((language) => ({
      name: `control in ${language}`,
      block: { language, text: control },
    })),
  ];
  const texts = new Map(scripts.map(({ name, block }) => [name, block.text]));
  const javascript = new Set(scripts.filter(({ block }) => block.language === "js").map(({ name }) => name));
  expect(typeErrors(texts, {}, javascript)).toEqual([
    expect.stringMatching(/^control in js: .*kind: string/),
    "control in ts: Parameter 'x' implicitly has an 'any' type.",
    expect.stringMatching(/^control in ts: .*kind: string/),
  ]);
});

it("every script of the manual stands alone, and shows values and not comparisons", () => {
  const faulty = files
    .filter((file) => /^(README|apps\/docs\/(index|guide\/.*))\.md$/.test(file))
    .flatMap((file) =>
      codeBlocks(readFileSync(join(ROOT, file), "utf8"))
        .filter(isScript)
        .filter(({ text }) => !/^import /m.test(text) || /; \/\/ (true|false)\b/.test(text))
        .map(({ line }) => `${file}:${line}`),
    );
  expect(faulty).toEqual([]);
});
