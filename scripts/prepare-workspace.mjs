// Installs and builds the workspace when it is out of date, for someone who has only node and npm.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const { packageManager } = JSON.parse(read("package.json"));

/** Runs the pinned pnpm and exits if it fails. Through npx, turbo finds it too; under corepack it would not. */
export function pnpm(args, stdout = "inherit") {
  const { status, error } = spawnSync("npx", ["--yes", packageManager, ...args], {
    cwd: root,
    stdio: ["inherit", stdout, "inherit"],
    env: {
      ...process.env,
      // Under `npm start -s`, npx and pnpm would inherit the silence and fail without a word.
      npm_config_loglevel: undefined,
      TURBO_TELEMETRY_DISABLED: "1",
      TURBO_NO_UPDATE_NOTIFIER: "1",
    },
    shell: process.platform === "win32",
  });
  if (error) console.error(`cannot run npx: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function filesUnder(folder) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? filesUnder(path) : [path];
  });
}

/** Runs `step` unless it has run on these very inputs and its outputs are still there. */
function whenStale(name, inputs, outputs, step) {
  const hash = createHash("sha256");
  for (const path of inputs) if (existsSync(join(root, path))) hash.update(path).update(read(path));
  const digest = hash.digest("hex");
  const stamp = `node_modules/.${name}-stamp`;
  if ([stamp, ...outputs].every((path) => existsSync(join(root, path))) && read(stamp) === digest) return;
  // A step that fails halfway has spoilt what the old stamp vouched for.
  rmSync(join(root, stamp), { force: true });
  step();
  writeFileSync(join(root, stamp), digest);
}

/** Set-up output goes to stderr, so that stdout carries only the answer. */
export function prepareWorkspace() {
  const built = [...readdirSync(join(root, "packages")).map((name) => `packages/${name}`), "apps/cli"].filter(
    (folder) => existsSync(join(root, folder, "package.json")),
  );
  const configuration = ["pnpm-lock.yaml", "tsconfig.base.json", "tsup.base.ts"];
  // The workbench has no build of its own: it is bundled into the command.
  const sources = [...built, "apps/workbench"].flatMap((folder) => [
    `${folder}/package.json`,
    `${folder}/tsconfig.json`,
    `${folder}/tsup.config.ts`,
    ...filesUnder(`${folder}/src`),
    ...filesUnder(`${folder}/scripts`),
  ]);
  whenStale("install", ["pnpm-lock.yaml"], [], () =>
    pnpm(["install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"], 2),
  );
  whenStale(
    "build",
    [...configuration, ...sources],
    built.map((folder) => `${folder}/dist`),
    () =>
      pnpm(
        [
          "exec",
          "turbo",
          "run",
          "build",
          "--output-logs=errors-only",
          ...built.map((folder) => `--filter=./${folder}`),
        ],
        2,
      ),
  );
}
