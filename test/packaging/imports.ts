import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";

const PACKAGE_NAME = /^(@[^/]+\/)?[^./][^/]*/;

/** The packages that the code and the types in a folder import, in order. */
export async function importedPackages(folder: string): Promise<string[]> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
  const { metafile } = await build({
    entryPoints: files.filter((file) => /\.c?js$/.test(file)).map((file, i) => ({ in: file, out: `${i}` })),
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    outdir: "unused",
    write: false,
    metafile: true,
  });
  const inCode = Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  const inTypes = files
    .filter((file) => /\.d\.c?ts$/.test(file))
    .flatMap((file) => ts.preProcessFile(readFileSync(file, "utf8")).importedFiles)
    .map(({ fileName }) => fileName);
  const names = [...inCode, ...inTypes].flatMap((specifier) => PACKAGE_NAME.exec(specifier)?.[0] ?? []);
  return [...new Set(names)].filter((name) => !isBuiltin(name)).sort();
}
