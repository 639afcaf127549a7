import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./root.mjs";

const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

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
