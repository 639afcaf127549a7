// Makes each package that `quadkit` depends on a subpath of it. A subpath only re-exports, so that a class is
// the same by whichever name it is imported.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./root.mjs";

const quad = join(root, "packages/quad");
const { dependencies } = JSON.parse(readFileSync(join(quad, "package.json"), "utf8"));

for (const name of Object.keys(dependencies)) {
  const folder = join(quad, "dist", basename(name));
  mkdirSync(folder, { recursive: true });
  for (const file of ["index.js", "index.d.ts", "index.d.cts"]) {
    writeFileSync(join(folder, file), `export * from "${name}";\n`);
  }
  writeFileSync(join(folder, "index.cjs"), `module.exports = require("${name}");\n`);
}
