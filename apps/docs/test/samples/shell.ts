import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./markdown.js";
import { matches } from "./shown.js";

const { scripts } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** The ways to call what is under test, and what each becomes. */
const RUNNABLE: [RegExp, string][] = [
  [/^(quadkit|npx quadkit|npm start -s --) /, '"$NODE" "$ROOT/apps/cli/dist/main.js" '],
  [/^(printf '[^']*' \| )quadkit /, '$1"$NODE" "$ROOT/apps/cli/dist/main.js" '],
  [/^node examples\//, '"$NODE" "$ROOT"/examples/'],
];

/** Commands that install, set up or test the project, which its tests cannot run from inside. */
const SET_UP =
  /^(git (clone|add|commit|push)|cd|mkdir|npm (install|init|test)|npx (vitest|biome|pnpm\S*)|\.ci\/run)( |$)/;

interface Command {
  readonly text: string;
  /** What the block shows it printing, on stdout and then stderr. */
  readonly output: string;
}

/** Runs an `sh` block, or a `console` block, where commands follow `$ ` and the rest is their output. */
export function runShell(block: string, language: "sh" | "console"): void {
  const folder = mkdtempSync(join(tmpdir(), "quadkit-sample-"));
  try {
    for (const command of commandsIn(block.replace(/\\\n/g, ""), language)) run(command, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function commandsIn(block: string, language: "sh" | "console"): Command[] {
  if (language === "sh") {
    return (block.match(/^[^#\n].*/gm) ?? []).map((text) => ({ text: text.trim(), output: "" }));
  }
  const [before, ...entries] = block.split(/^\$ /m);
  if (before !== "") throw new Error('a console block must begin with "$ "');
  return entries.map((entry) => {
    const [text, ...output] = entry.split("\n");
    return { text, output: output.join("\n").trim() };
  });
}

function run({ text, output }: Command, folder: string): void {
  const runnable = RUNNABLE.find(([pattern]) => pattern.test(text));
  if (!runnable) {
    if (output === "" && text.split(/ *(?:&&|[;|]) */).every(isSetUp)) return;
    throw new Error(`${text}: the tests cannot run this command`);
  }
  const { status, stdout, stderr } = spawnSync("sh", ["-c", text.replace(...runnable)], {
    cwd: folder,
    env: { ...process.env, NODE: process.execPath, ROOT },
    encoding: "utf8",
  });
  if (output === "" ? status === 0 : matches(output, stdout + stderr)) return;
  throw new Error(`${text} exits with ${status} and prints\n${stdout}${stderr}`);
}

function isSetUp(command: string): boolean {
  const script = /^npm run (?:-s )?(\S+)/.exec(command)?.[1];
  return script === undefined ? SET_UP.test(command) : script in scripts;
}
