import type { MarkdownRenderer } from "vitepress";
import { inlineFigure } from "./index.js";
import { TABLES } from "./scores/tables.js";

export const FIGURE_PATH = /figures\/([\w-]+)\.svg/;
export const TABLE_COMMENT = /^<!-- scores: ([\w-]+) -->$/gm;

/** Draws each image named `figures/NAME.svg` into its page, and fills in each `<!-- scores: NAME -->`. */
export function drawFigures(markdown: MarkdownRenderer): void {
  markdown.core.ruler.before("block", "score-tables", (state) => {
    state.src = state.src.replace(TABLE_COMMENT, (_, name: string) => {
      if (!(name in TABLES)) throw new Error(`there is no table of scores named ${name}`);
      return TABLES[name];
    });
  });
  markdown.core.ruler.push("figures", ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const name = token.type === "image" && FIGURE_PATH.exec(token.attrGet("src") ?? "")?.[1];
      if (!name) continue;
      token.type = "html_inline";
      token.content = inlineFigure(name, token.content.replace(/\s+/g, " "));
    }
  });
}
