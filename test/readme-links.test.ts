import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { expect, it } from "vitest";

const root = resolve(import.meta.dirname, "..");
const PUBLISHED = [...readdirSync(join(root, "packages")).map((name) => `packages/${name}`), "apps/cli"];

/** The targets of links and pictures that are neither addresses, anchors nor files of the tarball. */
function brokenLinks(folder: string, markdown: string): string[] {
  const { files } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  const isPacked = (path: string) =>
    [...files, "README.md", "package.json"].includes(path.split("/")[0]) &&
    existsSync(join(root, folder, path));
  const prose = markdown.replace(/```.*?```|`[^`\n]*`/gs, "");
  return [...prose.matchAll(/(?:\]\(|^\[[^\]]+\]: +|(?:href|src)=")([^\s)"]+)/gm)]
    .map(([, target]) => target)
    .filter((target) => !/^(https?:|#)/.test(target) && !isPacked(posix.normalize(target.split("#")[0])));
}

it("would notice a link that works only in a checkout", () => {
  const markdown =
    "[`a`](../rules/README.md) ![b](src/index.ts) [c](./package.json) [d](#d)\n[e]: ../../README.md";
  expect(brokenLinks("packages/qags", markdown)).toEqual([
    "../rules/README.md",
    "src/index.ts",
    "../../README.md",
  ]);
});

it.each(PUBLISHED)("the links in the README of %s work from its tarball", (folder) => {
  expect(brokenLinks(folder, readFileSync(join(root, folder, "README.md"), "utf8"))).toEqual([]);
});
