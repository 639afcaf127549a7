import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as formula from "@quadkit/formula";
import * as library from "quadkit";
import { expect, it } from "vitest";
import { ROOT } from "./samples/markdown.js";
import { runScript } from "./samples/script.js";

// An example in a doc comment may use any export without importing it.
const IMPORTS = [
  `import { ${Object.keys(library).join(", ")} } from "quadkit";`,
  `import { ${Object.keys(formula).join(", ")} } from "@quadkit/formula";`,
].join("\n");

const packages = join(ROOT, "packages");
const examples = readdirSync(packages).flatMap((name) =>
  readdirSync(join(packages, name, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => {
      const source = readFileSync(join(packages, name, "src", file), "utf8");
      return [...source.matchAll(/@example\n(.*?)\*\//gs)].map(([, comment], i) => [
        `${name}/${file}, example ${i + 1}`,
        comment.replace(/^ *\* ?(```.*)?/gm, ""),
      ]);
    }),
);

it("finds the examples of the API reference", () => {
  expect(examples.map(([name]) => name)).toContain("robust/quad.ts, example 1");
});

it.each(examples)("%s runs as shown", async (_, code) => {
  await runScript(`${IMPORTS}\n${code}`);
});
