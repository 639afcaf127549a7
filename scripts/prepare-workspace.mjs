// Installs and builds what is out of date, for someone who has only node and npm.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { coexistWithNpm } from "./npm-install.mjs";
import { pnpmQuietly } from "./pnpm.mjs";
import { root } from "./root.mjs";
import { digest, hasRun, whenStale } from "./stamps.mjs";

const INSTALL = ["install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
const CONFIGURATION = [
  "pnpm-lock.yaml",
  "tsconfig.base.json",
  "tsconfig.json",
  "tsup.base.ts",
  "tsup.bundled.ts",
  "tsup.root.ts",
  "scripts/gather-library.mjs",
  "scripts/deferred-loading.ts",
  "scripts/notices.ts",
  "scripts/write-subpaths.mjs",
];
const LIBRARIES = readdirSync(join(root, "packages"))
  .map((name) => `packages/${name}`)
  .filter((folder) => existsSync(join(root, folder, "package.json")));
const IN_COMMAND = [...LIBRARIES, "apps/workbench", "apps/cli"];

/** Everything: all dependencies, each package with its types, and the command. */
export async function prepareWorkspace() {
  await install();
  await buildLibraries();
  await gatherLibraries();
  await buildCommand();
}

/** The least that runs the command. */
export async function prepareCommand() {
  await install("{apps/cli}...");
  await buildCommand();
}

/** The files of the root package. */
export async function prepareRootBundle() {
  await install("{apps/cli}...", "./packages/*");
  await buildLibraries();
  await gatherLibraries();
  await build("root-command", IN_COMMAND, ["dist/cli"], ["exec", "tsup", "--config", "tsup.root.ts"]);
}

/** Installs the dependencies of the packages that the pnpm filters select, or of all. */
async function install(...filters) {
  coexistWithNpm();
  const all = digest(["pnpm-lock.yaml"]);
  if (hasRun("install", all)) return;
  const selection = filters.length > 0 ? [".", ...filters].map((filter) => `--filter=${filter}`) : [];
  await whenStale("install", all + filters.join(), [], () =>
    pnpmQuietly("Installing the dependencies", [...INSTALL, ...selection]),
  );
}

async function buildLibraries() {
  const outputs = LIBRARIES.map((folder) => `${folder}/dist`);
  const turbo = ["exec", "turbo", "run", "build", "--output-logs=errors-only", "--filter=./packages/*"];
  await build("libraries", LIBRARIES, outputs, turbo);
}

/** The root is named quadkit, so with these any script in the checkout can import that name. */
async function gatherLibraries() {
  await build("root-library", LIBRARIES, ["dist/library"], ["exec", "node", "scripts/gather-library.mjs"]);
}

async function buildCommand() {
  await build("command", IN_COMMAND, ["apps/cli/dist/main.js"], ["--filter=./apps/cli", "run", "build"]);
}

async function build(name, folders, outputs, args) {
  const sources = folders.flatMap((folder) =>
    ["package.json", "tsconfig.json", "tsup.config.ts", "src"].map((entry) => `${folder}/${entry}`),
  );
  await whenStale(name, digest([...CONFIGURATION, ...sources]), outputs, () =>
    pnpmQuietly(`Building the ${name.replace("-", " ")}`, args),
  );
}
