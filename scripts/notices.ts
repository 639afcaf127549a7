import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { Options } from "tsup";

const NOTICES = "THIRD-PARTY-NOTICES.txt";
const INTRODUCTION = "This folder bundles parts of the work of others, under the terms that follow.\n";
const RULE = `\n${"=".repeat(80)}\n\n`;

/** The folder of the installed package that a file belongs to. */
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** Files that their makers have bundled with their dependencies, whose licences they leave out. */
const PREBUNDLED = /\/linkedom\/worker\.js$/;

/** Such a comment has the notice of third-party data in our own sources, or of a package with no licence file. */
const LEGAL_COMMENT = /\/\*!(.*?)\*\//gs;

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
    onSuccess: async () => writeNotices(outDir, bundledFiles),
  };
}

/** Writes the notices that a bundle of these files needs, each distinct text once. */
export function writeNotices(outDir: string, bundledFiles: Iterable<string>): void {
  // A bundler also names modules that are no files.
  const files = [...new Set(bundledFiles)].filter((file) => existsSync(file)).sort();
  const own = files.filter((file) => !PACKAGE_FOLDER.test(file));
  const sections = new Set([...own.flatMap(noticesIn), ...licencesOf(files)]);
  writeFileSync(join(outDir, NOTICES), [INTRODUCTION, ...sections].join(RULE));
}

function noticesIn(file: string): string[] {
  return [...readFileSync(file, "utf8").matchAll(LEGAL_COMMENT)].flatMap(([comment, text]) =>
    comment === NOTICES_BANNER
      ? readFileSync(join(dirname(file), NOTICES), "utf8")
          .split(RULE)
          .slice(1)
      : `${text.replace(/^ *\* ?/gm, "").trim()}\n`,
  );
}

function packagesOf(files: readonly string[]): Set<string> {
  return new Set(
    files.flatMap((file) => {
      const folder = PACKAGE_FOLDER.exec(file)?.[0];
      if (!folder) return [];
      return PREBUNDLED.test(file) ? withDependencies(resolve(folder)) : resolve(folder);
    }),
  );
}

function withDependencies(folder: string): string[] {
  const { paths } = createRequire(join(folder, "package.json")).resolve;
  const installed = Object.keys(manifestOf(folder).dependencies ?? {}).flatMap(
    (name) => (paths(name) ?? []).map((path) => join(path, name)).find(existsSync) ?? [],
  );
  return [folder, ...installed.flatMap((path) => withDependencies(realpathSync(path)))];
}

function licencesOf(files: readonly string[]): string[] {
  const packagesByText = new Map<string, string[]>();
  for (const folder of packagesOf(files)) {
    const { name, version } = manifestOf(folder);
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => `${readFileSync(join(folder, file), "utf8").trim()}\n`);
    if (texts.length === 0)
      texts.push(...files.filter((file) => resolve(file).startsWith(`${folder}/`)).flatMap(noticesIn));
    if (texts.length === 0) throw new Error(`${name} is bundled but states no licence`);
    for (const text of texts)
      packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name} ${version}`]);
  }
  return [...packagesByText].map(([text, packages]) => `${packages.join("\n")}\n\n${text}`);
}

function manifestOf(folder: string): { name: string; version: string; dependencies?: object } {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}
