import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { filesIn, missingNotices, noticesOwed, owners } from "../../../test/packaging/notices.js";
import { SITE } from "./server.js";

const DOCS = join(import.meta.dirname, "..");
const CLIENT = join(createRequire(import.meta.url).resolve("vitepress/package.json"), "../dist/client");

it("has the notice of all the third-party code and data in the site", async () => {
  const sources = [
    ...filesIn(join(DOCS, "playground"), /(?<!\.d)\.(ts|vue)$/),
    ...filesIn(CLIENT, /^app.index\.js$|VPLocalSearchBox\.vue$/),
    join(DOCS, ".vitepress/theme/index.ts"),
  ];
  const owed = await noticesOwed(sources, {
    platform: "browser",
    mainFields: ["browser", "module", "main"],
    // VitePress makes up the first three, and a built site has no use for the rest.
    external: ["@siteData", "@theme/*", "@localSearchIndex", "@docsearch/js", "@vue/devtools-api", "canvas"],
    alias: {
      // linkedom's file for workers hides the packages that it bundles, and its main entry imports them.
      "linkedom/worker": "linkedom",
      "vitepress/theme": join(CLIENT, "theme-default/index.js"),
      vitepress: join(CLIENT, "index.js"),
    },
  });
  const known = ["@stdlib/math-base-special-gamma", "@observablehq/plot", "d3-zoom", "katex"];
  expect(owners(owed)).toEqual(
    expect.arrayContaining([...known, "htmlparser2", "@vue/runtime-core", "minisearch"]),
  );
  expect(missingNotices(owed, fileURLToPath(SITE))).toEqual([]);
});

it("links to the notices from its first page", () => {
  expect(readFileSync(new URL("index.html", SITE), "utf8")).toContain('href="/THIRD-PARTY-NOTICES.txt"');
});

it("has the licences of the letters in its text and its formulas", () => {
  const notices = readFileSync(new URL("THIRD-PARTY-NOTICES.txt", SITE), "utf8");
  expect(notices).toMatch(/The Inter Project Authors.*SIL OPEN FONT LICENSE/s);
  expect(notices).toContain("\nmathjax-full ");
});
