import { createRequire } from "node:module";
import type { Plugin, SiteConfig } from "vitepress";
import { writeNotices } from "../../../scripts/notices.js";

const { resolve } = createRequire(import.meta.url);

/** The bundler sees neither MathJax, whose letters are in the pages, nor a licence for the font that VitePress brings. */
const bundledFiles = new Set([
  createRequire(resolve("markdown-it-mathjax3")).resolve("mathjax-full/package.json"),
  resolve("@fontsource-variable/inter/package.json"),
]);

/** Notes each file that goes into the pages or their workers. */
export const listBundledFiles = (): Plugin => ({
  name: "list-bundled-files",
  apply: (_, { command, isSsrBuild }) => command === "build" && !isSsrBuild,
  renderChunk(_, { moduleIds }) {
    for (const id of moduleIds) bundledFiles.add(id.replace(/^\0|\?.*/g, ""));
  },
});

export const writeSiteNotices = ({ outDir }: SiteConfig): void => writeNotices(outDir, bundledFiles);
