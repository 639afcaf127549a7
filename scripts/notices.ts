import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";

const NOTICES = "THIRD-PARTY-NOTICES.txt";
const INTRODUCTION = "This folder bundles parts of these packages, under the terms that follow them.\n";

/** The folder of the installed package that a file belongs to. */
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

export const NOTICES_BANNER = `/*! Bundles third-party code: see ${NOTICES} beside this file. */`;

/** The tsup options for a build into `outDir` that puts the licences of what it bundles beside the code. */
export function withNotices(outDir: string): Options {
  const bundledFiles: string[] = [];
  return {
    outDir,
    banner: { js: NOTICES_BANNER },
    esbuildPlugins: [
      {
        name: "list-bundled-files",
        setup(build) {
          build.initialOptions.metafile = true;
          // The same licence header heads every file of stdlib; the notices file has it once.
          build.initialOptions.legalComments = "none";
          build.onEnd(({ metafile }) => {
            for (const { inputs } of Object.values(metafile?.outputs ?? {}))
              bundledFiles.push(...Object.keys(inputs));
          });
        },
      },
    ],
    onSuccess: async () => writeFileSync(join(outDir, NOTICES), noticesFor(bundledFiles)),
  };
}

/** The licences and notices of the packages that the files come from, each distinct text once. */
function noticesFor(bundledFiles: readonly string[]): string {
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
  return [INTRODUCTION, ...sections].join(`\n${"=".repeat(80)}\n\n`);
}
