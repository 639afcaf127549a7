import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The folder of the installed package that a file belongs to. */
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** Writes the licences and notices of the packages that the bundled files come from, each distinct text once. */
export function writeNotices(bundledFiles: readonly string[], destination: string): void {
  const folders = new Set(bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const packagesByText = new Map<string, string[]>();
  for (const folder of [...folders].sort()) {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    if (files.length === 0) throw new Error(`${name} is bundled but has no licence file`);
    for (const file of files) {
      const text = readFileSync(join(folder, file), "utf8").trim();
      packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name} ${version}`]);
    }
  }
  const sections = [...packagesByText].map(([text, packages]) => `${packages.join("\n")}\n\n${text}\n`);
  const introduction =
    "@quadkit/formula bundles parts of these packages, under the terms that follow them.\n";
  writeFileSync(destination, [introduction, ...sections].join(`\n${"=".repeat(80)}\n\n`));
}
