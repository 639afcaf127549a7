import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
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

  it("has the licences of what quadkit/formula bundles", () => {
    expect(read("dist/library/formula/THIRD-PARTY-NOTICES.txt")).toContain(
      "\n@stdlib/math-base-special-gamma ",
    );
  });

  it.each(["@stdlib/math-base-special-gamma", "commander", "piscina", "@observablehq/plot", "linkedom"])(
    "has the licence of %s",
    (name) => {
      expect(read("dist/cli/THIRD-PARTY-NOTICES.txt")).toContain(`\n${name} `);
    },
  );
});
