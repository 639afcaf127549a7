import { defineConfig } from "vitepress";
import { drawFigures } from "../figures/markdown.js";
import { listBundledFiles, writeSiteNotices } from "./notices.js";
import { importFromSubpaths, linkWithinRepository, mirrorReadmes } from "./repository.js";
import { sidebar } from "./sidebar.js";

mirrorReadmes();

export default defineConfig({
  title: "quadkit",
  description: "Numerical integration for TypeScript",
  head: [["link", { rel: "icon", href: "/icon.svg" }]],
  srcExclude: ["README.md"],
  markdown: {
    math: true,
    // Results stand in comments, which the stock dark theme makes faint.
    theme: { light: "github-light-default", dark: "github-dark-default" },
    codeTransformers: [{ preprocess: importFromSubpaths }],
    config: (markdown) => markdown.use(linkWithinRepository).use(drawFigures),
  },
  themeConfig: {
    logo: { src: "/icon.svg", alt: "" },
    nav: [
      { text: "Manual", link: "/guide/getting-started", activeMatch: "^/guide/" },
      { text: "API", link: "/api/", activeMatch: "^/api/" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar,
    outline: [2, 3],
    footer: { message: 'MIT licence. <a href="/THIRD-PARTY-NOTICES.txt">Third-party notices</a>' },
    // The theme adds the ranking.
    search: { provider: "local" },
  },
  buildEnd: writeSiteNotices,
  vite: {
    plugins: [listBundledFiles()],
    worker: { plugins: () => [listBundledFiles()] },
    // Only the playground imports these. Found late, they would make the development server reload the page.
    optimizeDeps: {
      include: [
        "@quadkit/workbench > @observablehq/plot",
        "@quadkit/workbench > papaparse",
        "d3-selection",
        "d3-zoom",
        "katex",
        "linkedom/worker",
      ],
    },
  },
});
