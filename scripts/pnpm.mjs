import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { showProgress } from "./progress.mjs";
import { root } from "./root.mjs";

const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** Runs the pinned pnpm and exits if it fails. */
export async function pnpm(args) {
  const status = await statusOf(start(args, "inherit"));
  if (status !== 0) process.exit(status);
}

/** The same for a step of the set-up, which shows its title and its time, and its log only if it fails. */
export async function pnpmQuietly(title, args) {
  const finish = showProgress(title);
  const child = start(args, ["ignore", "pipe", "pipe"]);
  const log = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => log.push(chunk));
  const status = await statusOf(child);
  finish(status === 0 ? "done" : "failed");
  if (status === 0) return;
  // To exit sooner would cut a long log short in a pipe.
  await new Promise((resolve) => process.stderr.write(Buffer.concat(log), resolve));
  process.exit(status);
}

/** Through npx, turbo finds pnpm too; under corepack it would not. */
function start(args, stdio) {
  return spawn("npx", ["--yes", packageManager, ...args], {
    cwd: root,
    stdio,
    env: {
      ...process.env,
      // Under `npm start -s`, npx and pnpm would inherit the silence and fail without a word.
      npm_config_loglevel: undefined,
      TURBO_TELEMETRY_DISABLED: "1",
      TURBO_NO_UPDATE_NOTIFIER: "1",
    },
    shell: process.platform === "win32",
  });
}

async function statusOf(child) {
  try {
    const [status] = await once(child, "close");
    return status ?? 1;
  } catch (error) {
    console.error(`cannot run npx: ${error.message}`);
    return 1;
  }
}
