import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { gaussKronrod } from "../src/index.js";

async function bundle(contents: string): Promise<string> {
  const resolveDir = fileURLToPath(new URL("../src", import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

test.each([15, 21])("a bundle that uses only kronrod%i holds no other table", async (count) => {
  // Flattened first, as the package is published, so that dropping whole files cannot pass the test.
  const flat = await bundle('export * from "./index.js";');
  const code = await bundle(flat.replace(/^export \{[^}]*\};/m, `export { kronrod${count} };`));
  const held = [15, 21, 31, 41, 51, 61].filter((size) => code.includes(String(-gaussKronrod(size).nodes[0])));
  expect(held).toEqual([count]);
  expect(code).not.toMatch(/PATTERSON|Float64Array\(25\)|SPLITTER/);
});
