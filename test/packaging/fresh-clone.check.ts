import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { answer } from "../../apps/docs/playground/answer.js";
import { SIMPLE } from "../../apps/docs/playground/presets.js";
import type { Comparison } from "../../apps/docs/playground/protocol.js";
import { attempt, root, run, scratchFolder } from "./shell.js";

/** The whole of stdout. */
const ANSWER = /^value +-2\.54325\d+\nerror +\S+\nstatus +ok\nevaluations +\d+\nintervals +\d+\n$/;

describe("npm start in a fresh clone of the last commit", () => {
  const folder = scratchFolder();
  const start = () =>
    attempt(folder, "npm", "start", "-s", "--", "x*sin(30x)/sqrt(1-(x/(2pi))^2)", "0", "2pi");
  beforeAll(() => run(folder, "git", "clone", root, "."));

  it("shows its progress as it installs and builds, and prints only the answer", {
    timeout: 600_000,
  }, async () => {
    expect(await start()).toEqual({
      stdout: expect.stringMatching(ANSWER),
      stderr: expect.stringMatching(
        /^Installing the dependencies... done in \d+ s\nBuilding the command... done in \d+ s\n$/,
      ),
      code: 0,
    });
  });

  it("answers in under 3 s from then on", { timeout: 3000, retry: 2 }, async () => {
    expect(await start()).toEqual({ stdout: expect.stringMatching(ANSWER), stderr: "", code: 0 });
  });

  it("runs the playground's command and code, as the page says to", { timeout: 600_000 }, async () => {
    const form = { ...SIMPLE[0].form, formula: String.raw`\int_0^1 x^p\,dx` };
    const [{ command, code }] = (answer({ form, width: 500 }) as Comparison).outcomes;
    expect(await run(folder, "sh", "-c", command)).toMatch(/^value +0\.33333333/);
    writeFileSync(join(folder, "integral.mjs"), code);
    await run(folder, "npm", "run", "build");
    expect(await run(folder, "node", "integral.mjs")).toMatch(/^0\.33333333\d* \S+ ok\n$/);
  });

  it("shows the bundler's log if the build fails", async () => {
    appendFileSync(join(folder, "apps/cli/src/main.ts"), 'import "./absent.js";\n');
    expect(await start()).toEqual({
      stdout: "",
      stderr: expect.stringMatching(
        /^Building the command... failed in \d+ s\n.*Could not resolve "..absent.js"/s,
      ),
      code: 1,
    });
  });
});
