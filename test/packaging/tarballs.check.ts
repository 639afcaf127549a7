import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { importedPackages } from "./imports.js";
import { missingNotices, noticesOwed, owners } from "./notices.js";
import { CLI, LIBRARIES, SUBPATHS } from "./published.js";
import { root, run, scratchFolder, tool } from "./shell.js";

/** Some of what the search for third-party work must find, or it proves nothing. */
const KNOWN = {
  "@quadkit/cubature": ["joe-kuo.ts"],
  "@quadkit/formula": ["@stdlib/math-base-special-gamma"],
  "@quadkit/regions": ["earcut", "flatbush", "robust-predicates"],
  "@quadkit/cli": ["joe-kuo.ts", "@stdlib/math-base-special-gamma", "commander", "piscina", "papaparse"],
};

describe.each([...LIBRARIES, CLI])("the tarball of $name", ({ name, tarball, sources }) => {
  const folder = scratchFolder();
  const read = (path: string) => readFileSync(join(folder, path), "utf8");
  beforeAll(() => run(folder, "tar", "-xzf", tarball, "--strip-components=1"));

  it("passes publint", () => run(folder, tool("publint"), "run", tarball, "--strict"));

  // The command exports nothing, so it has no types to be wrong.
  if (name !== CLI.name) {
    const entries = [name, ...(name === "quadkit" ? SUBPATHS : [])];
    it("passes are-the-types-wrong", () => run(folder, tool("attw"), tarball, "--entrypoints", ...entries));
  }

  it("has a README with an example, and the licence", () => {
    expect(read("README.md")).toMatch(new RegExp(`^# ${name}\n.*\`\`\`(ts|js|console)\n`, "s"));
    expect(read("LICENSE")).toBe(readFileSync(join(root, "LICENSE"), "utf8"));
  });

  it("declares exactly the packages that it imports", async () => {
    const { dependencies = {} } = JSON.parse(read("package.json"));
    expect(Object.keys(dependencies).sort()).toEqual(await importedPackages(join(folder, "dist")));
  });

  it("has the notice of all the third-party code and data in it", async () => {
    const { dependencies = {} } = JSON.parse(read("package.json"));
    const owed = await noticesOwed(sources, { external: [...Object.keys(dependencies), "@napi-rs/nice"] });
    expect(owners(owed)).toEqual(expect.arrayContaining(KNOWN[name] ?? []));
    expect(missingNotices(owed, folder)).toEqual([]);
  });
});
