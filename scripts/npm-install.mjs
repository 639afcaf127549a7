import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./root.mjs";

/** Makes a plain `npm install` harmless, whether it comes before pnpm's install or after. */
export function coexistWithNpm() {
  // npm leaves this file. It knows nothing of the workspace, and has replaced pnpm's links.
  if (existsSync(join(root, "node_modules/.package-lock.json"))) {
    rmSync(join(root, "node_modules"), { recursive: true });
  }
  // With no lockfile npm starts from pnpm's links, follows them for minutes, and crashes. Git ignores this one.
  const lockfile = join(root, "package-lock.json");
  if (!existsSync(lockfile)) writeFileSync(lockfile, '{ "lockfileVersion": 3, "packages": {} }\n');
}
