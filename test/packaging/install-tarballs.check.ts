import { beforeAll, describe, expect, it } from "vitest";
import { CLI, LIBRARIES, RULES } from "./published.js";
import { run, scratchFolder } from "./shell.js";
import {
  evaluate,
  itHasTheCommand,
  itHasTheLibrary,
  itHasTypes,
  npmInstall,
  npmInstallOffline,
} from "./uses.js";

describe("the libraries' tarballs together", () => {
  const folder = scratchFolder();
  beforeAll(() => npmInstallOffline(folder, ...LIBRARIES.map(({ tarball }) => tarball)));

  it.each(LIBRARIES)("give the same exports of $name to import and require", async ({ name }) => {
    expect(await evaluate(folder, { m: name }, "Object.keys(m).sort()")).not.toEqual([]);
  });

  itHasTheLibrary(folder);
});

describe("the tarball of @quadkit/rules alone", () => {
  const folder = scratchFolder();
  beforeAll(() => npmInstallOffline(folder, RULES.tarball));

  it("gives a rule after import and after require", async () => {
    const node = await evaluate(folder, { m: RULES.name }, "m.gaussLegendre(2).nodes[1]");
    expect(node).toBeCloseTo(1 / Math.sqrt(3), 14);
  });

  itHasTypes(folder, "rules");
});

describe("the tarball of @quadkit/cli alone", () => {
  const folder = scratchFolder();
  beforeAll(async () => {
    // Its plotting libraries come from the registry, so it must be seen to need nothing of ours.
    const manifest = await run(folder, "tar", "-xzOf", CLI.tarball, "package/package.json");
    expect(Object.keys(JSON.parse(manifest).dependencies).join()).not.toContain("quadkit");
    await npmInstall(folder, CLI.tarball);
  });

  itHasTheCommand(folder);
});
