// Remembers the inputs that each set-up step last ran on, so that it runs again only when they change.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./root.mjs";

const stampOf = (name) => join(root, `node_modules/.${name}-stamp`);

function filesAt(path) {
  const entry = statSync(join(root, path), { throwIfNoEntry: false });
  if (!entry?.isDirectory()) return entry ? [path] : [];
  return readdirSync(join(root, path)).flatMap((name) => filesAt(`${path}/${name}`));
}

/** A digest of these files and folders, as far as they exist. */
export function digest(paths) {
  const hash = createHash("sha256");
  for (const path of paths.flatMap(filesAt)) hash.update(path).update(readFileSync(join(root, path)));
  return hash.digest("hex");
}

/** Whether the step of this name last ran to its end under `key`. */
export function hasRun(name, key) {
  return existsSync(stampOf(name)) && readFileSync(stampOf(name), "utf8") === key;
}

/** Runs `step` unless it has run under `key` and its outputs are still there. */
export async function whenStale(name, key, outputs, step) {
  if (hasRun(name, key) && outputs.every((path) => existsSync(join(root, path)))) return;
  // A step that fails halfway has spoilt what the old stamp vouched for.
  rmSync(stampOf(name), { force: true });
  await step();
  writeFileSync(stampOf(name), key);
}
