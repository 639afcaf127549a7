// Copies the built packages into dist/library, which is what an install from git gets. They stay separate
// files, as in the tarballs, so that a bundler can leave out the ones that an application does not use.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import { root } from "./root.mjs";

const library = join(root, "dist/library");
const { dependencies } = JSON.parse(readFileSync(join(root, "packages/quad/package.json"), "utf8"));

rmSync(library, { recursive: true, force: true });
copyPackage("quad", library, ".");
for (const name of Object.keys(dependencies).map((name) => basename(name))) {
  copyPackage(name, join(library, name), "..");
}

function copyPackage(name, destination, pathToLibrary) {
  const built = join(root, "packages", name, "dist");
  mkdirSync(destination, { recursive: true });
  for (const file of readdirSync(built, { withFileTypes: true }).filter((entry) => entry.isFile())) {
    const text = readFileSync(join(built, file.name), "utf8");
    const index = /\.c[jt]s$/.test(file.name) ? "index.cjs" : "index.js";
    const pathOf = (imported) => `${pathToLibrary}/${basename(imported)}/${index}`;
    writeFileSync(join(destination, file.name), redirectImports(text, pathOf));
  }
}

/** Replaces the names of our packages where they are imported or required, and not in comments. */
function redirectImports(text, pathOf) {
  const imports = ts.preProcessFile(text, true, true).importedFiles;
  return imports
    .filter(({ fileName }) => fileName.startsWith("@quadkit/"))
    .reduceRight(
      (code, { fileName, pos }) => code.slice(0, pos) + code.slice(pos).replace(fileName, pathOf(fileName)),
      text,
    );
}
