import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll } from "vitest";

export const root = resolve(import.meta.dirname, "../..");

/** What npm, pnpm and vitest add to the environment, but for the way to the registry. */
const ADDED =
  /^(npm_(?!config_(registry|cache|cafile|userconfig|.*proxy)$)|pnpm_|(NODE_PATH|NODE_ENV|INIT_CWD)$)/;

/** A user's environment, in which nothing leads back into the checkout. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ADDED.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
};

/** Runs a program and gives its stdout. If it fails, the error holds all that it printed. */
export async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const { stdout, stderr, code } = await attempt(cwd, program, ...args);
  if (code !== 0) throw new Error(`${program} ${args.join(" ")} exited with ${code}\n${stdout}${stderr}`);
  return stdout;
}

/** Runs a program that may fail. */
export async function attempt(cwd: string, program: string, ...args: string[]) {
  const child = spawn(program, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { stdout, stderr, code };
}

/** The path of one of the workspace's own tools. */
export const tool = (name: string): string => join(root, "node_modules/.bin", name);

/** An empty folder outside the checkout, which lasts as long as the suite. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "quadkit-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
