import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { missingNotices, noticesOwed, owners } from "./notices.js";
import { CLI, LIBRARIES } from "./published.js";
import { root, run, scratchFolder, tool } from "./shell.js";
import { itHasTheCommand, itHasTheLibrary, npmInstall } from "./uses.js";

describe("the last commit, installed from git", () => {
  const folder = scratchFolder();
  const installed = join(folder, "node_modules/quadkit");
  const read = (path: string) => readFileSync(join(installed, path), "utf8");
  beforeAll(async () => {
    const commit = (await run(root, "git", "rev-parse", "HEAD")).trim();
    await npmInstall(folder, `git+${pathToFileURL(root)}#${commit}`);
  });

  itHasTheLibrary(folder);
  itHasTheCommand(folder);

  it("brings no other package", () => {
    const names = readdirSync(join(folder, "node_modules"));
    expect(names.filter((name) => !name.startsWith("."))).toEqual(["quadkit"]);
  });

  it("passes publint", () => run(folder, tool("publint"), "run", installed, "--strict", "--pack=false"));

  it("keeps the library's constants", () => {
    expect(read("dist/library/adaptive/index.js")).toMatch(/^const QuadratureError = /m);
  });

  it.each([
    ["dist/library", LIBRARIES, ["joe-kuo.ts", "@stdlib/math-base-special-gamma", "earcut"]],
    ["dist/cli", [CLI], ["joe-kuo.ts", "@observablehq/plot", "d3-scale", "linkedom"]],
  ])("has the notice of all the third-party code and data in %s", async (path, packages, known) => {
    const owed = await noticesOwed(
      packages.flatMap(({ sources }) => sources),
      { external: ["@napi-rs/nice", "canvas"] },
    );
    expect(owners(owed)).toEqual(expect.arrayContaining(known));
    expect(missingNotices(owed, join(installed, path))).toEqual([]);
  });
});
