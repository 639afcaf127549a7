import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "./samples/markdown.js";
import { runScript } from "./samples/script.js";

const packages = join(ROOT, "packages");

// An example in a doc comment may use any export without importing it.
const imports = await Promise.all(
  readdirSync(packages)
    .filter((name) => name !== "quad")
    .map(async (name) => {
      const subpath = `quadkit/${name}`;
      return `import { ${Object.keys(await import(/* @vite-ignore */ subpath))} } from "${subpath}";`;
    }),
);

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
  expect(examples.map(([name]) => name)).toContain("robust/entry/quad.ts, example 1");
});

it.each(examples)("%s runs as shown", async (_, code) => {
  await runScript([...imports, code].join("\n"));
});
