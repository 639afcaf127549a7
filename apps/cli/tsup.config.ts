import { readFileSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsup";

const NOTICES = "THIRD-PARTY-NOTICES.txt";

/** commander is CommonJS, and asks for Node's own modules with `require`. */
const PROVIDE_REQUIRE =
  'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

/**
 * All that every run needs is a development dependency, and so is bundled: loading the packages one by one
 * makes the start-up half as long again. The picture is a file of its own, and its libraries stay outside.
 */
export default defineConfig({
  entry: ["src/main.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  minify: true,
  banner: { js: `/*! Bundles third-party code: see ${NOTICES} beside this file. */\n${PROVIDE_REQUIRE}` },
  async onSuccess() {
    const commander = readFileSync("node_modules/commander/LICENSE", "utf8");
    const formula = readFileSync(`node_modules/@quadkit/formula/dist/${NOTICES}`, "utf8");
    const introduction = "@quadkit/cli bundles commander and @quadkit/formula.\n\ncommander\n";
    writeFileSync(`dist/${NOTICES}`, [introduction, commander, formula].join("\n"));
  },
});
