import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import MarkdownIt from "markdown-it";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));

/** Generated, and so not written as samples: the API reference, the API reports, and copies of the READMEs. */
const GENERATED = /(^|\/)(node_modules|dist|\.git)$|^apps\/docs\/(api|repository)$|\.api\.md$/;

/** Every Markdown file in the repository, committed or not. */
export function markdownFiles(folder = ""): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (GENERATED.test(path)) return [];
    if (entry.isDirectory()) return markdownFiles(path);
    return path.endsWith(".md") ? [path] : [];
  });
}

export interface Block {
  /** That of the fence; `include` for VitePress's `<<<`, and empty if there is none. */
  readonly language: string;
  readonly text: string;
  readonly line: number;
  /** What a script prints, if a `log` block after it shows that. */
  readonly output?: string;
}

const parser = new MarkdownIt({ html: true });

/** Everything that a reader would see as a block of code, however it is written. */
export function codeBlocks(markdown: string): Block[] {
  const body = markdown.replace(/^---\n.*?\n---\n/s, (frontMatter) => frontMatter.replace(/.+/g, ""));
  return parser.parse(body, {}).flatMap(({ type, info, content, map }): Block[] => {
    const line = (map?.[0] ?? 0) + 1;
    if (type === "fence") return [{ language: info.trim().split(/[\s{:[]/)[0], text: content, line }];
    if (type === "code_block" || (type === "html_block" && /<pre\b|@include:/.test(content))) {
      return [{ language: "", text: content, line }];
    }
    const includes = type === "inline" ? [...content.matchAll(/^<<< *([^\s{#]+)/gm)] : [];
    return includes.map(([, path]) => ({ language: "include", text: path, line }));
  });
}
