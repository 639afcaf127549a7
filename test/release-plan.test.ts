import { resolve } from "node:path";
import getReleasePlan from "@changesets/get-release-plan";
import { expect, it } from "vitest";

// The command bundles every package. Changesets sees only development dependencies, and would not release it.
it("releases the command whenever it releases a package", async () => {
  const { releases } = await getReleasePlan(resolve(import.meta.dirname, ".."));
  const released = releases.filter(({ type }) => type !== "none").map(({ name }) => name);
  if (released.length > 0) expect(released, "add @quadkit/cli to the changeset").toContain("@quadkit/cli");
});
