import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "./notices.js";
import { root } from "./shell.js";

function describePackage(folder: string): { name: string; tarball: string; sources: string[] } {
  const { name, version } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  const tarball = join(root, `tarballs/${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
  return { name, tarball, sources: filesIn(join(root, folder, "src"), /(?<!\.d)\.ts$/) };
}

export const LIBRARIES = readdirSync(join(root, "packages")).map((name) =>
  describePackage(`packages/${name}`),
);
/** Every package is a subpath of `quadkit`, but for `quadkit` itself. */
export const SUBPATHS = LIBRARIES.filter(({ name }) => name !== "quadkit").map(({ name }) => name.slice(1));
export const RULES = describePackage("packages/rules");
export const CLI = describePackage("apps/cli");
