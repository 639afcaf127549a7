import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { BUILT_COMMAND, words } from "./support.js";

function quadkit(line: string, cwd?: string) {
  return spawnSync(process.execPath, [BUILT_COMMAND, ...words(line)], { cwd, encoding: "utf8" });
}

it.each([
  ["-x^2 -3 0", 0, /^value +-9\.0/],
  ["1/x 0 1", 1, /status +divergent/],
  ["x+ 0 1", 2, /^$/],
])("runs %s and exits with %i", (line, status, stdout) => {
  expect(quadkit(line)).toMatchObject({ status, stdout: expect.stringMatching(stdout) });
});

it("loads the plotting library when asked for a picture", () => {
  const folder = mkdtempSync(join(tmpdir(), "quadkit-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(quadkit("x 0 1 --plot out.svg", folder)).toMatchObject({ status: 0, stderr: "" });
  expect(existsSync(join(folder, "out.svg"))).toBe(true);
});

it("loads the special functions when a formula calls one", () => {
  // Γ(x + 1) / Γ(x) = x
  expect(quadkit("gamma(x+1)/gamma(x) 1 3")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^value +(4\.0000|3\.9999)/),
  });
});

it("stops quietly when its reader has gone", async () => {
  const child = spawn(process.execPath, [BUILT_COMMAND, ...words("k*x 0 1 --sweep k=1:2:20000")]);
  child.stdout.destroy();
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect({ stderr, code }).toEqual({ stderr: "", code: 0 });
});
