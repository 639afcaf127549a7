// The READMEs are pages of the site too, so that one relative link works both in a checkout and here.
import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import type { MarkdownRenderer } from "vitepress";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const SITE = "apps/docs/";
const MIRROR = "repository/";

export const PACKAGES = readdirSync(join(ROOT, "packages"));

const MIRRORED = [
  "README.md",
  "CONTRIBUTING.md",
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, "apps")).map((name) => `apps/${name}/README.md`),
].filter((path) => existsSync(join(ROOT, path)));

export function mirrorReadmes(): void {
  const mirror = join(ROOT, SITE, MIRROR);
  rmSync(mirror, { recursive: true, force: true });
  for (const path of MIRRORED) cpSync(join(ROOT, path), join(mirror, path));
}

/** Points each relative link at its page. A link to a file that has none, such as source code, becomes text. */
export function linkWithinRepository(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("link-within-repository", ({ tokens, env }) => {
    const page: string = env.relativePath ?? "";
    const source = page.startsWith(MIRROR) ? page.slice(MIRROR.length) : SITE + page;
    const inline = tokens.flatMap((token) => token.children ?? []);
    for (const [i, token] of inline.entries()) {
      const href = token.attrGet("href");
      if (href === null || /^(\w+:|\/|#)/.test(href)) continue;
      const [path, anchor] = href.split("#");
      const target = posix.join(posix.dirname(source), path);
      const route = routeOf(target);
      if (route !== undefined) {
        token.attrSet("href", anchor ? `${route}#${anchor}` : route);
      } else if (existsSync(join(ROOT, target))) {
        const close = inline.slice(i).find(({ type }) => type === "link_close") ?? token;
        token.type = close.type = "text";
      }
    }
  });
}

function routeOf(target: string): string | undefined {
  const readme = [target, posix.join(target, "README.md")].find((path) => MIRRORED.includes(path));
  if (readme) return `/${MIRROR}${readme}`;
  return target.startsWith(SITE) && target.endsWith(".md") ? `/${target.slice(SITE.length)}` : undefined;
}

/** The examples import the separate packages, which a reader who has installed `quadkit` has only as its subpaths. */
export const importFromSubpaths = (code: string): string =>
  code.replace(/from "@quadkit\/(\w+)"/g, (whole, name: string) =>
    PACKAGES.includes(name) ? `from "quadkit/${name}"` : whole,
  );
