import { fileURLToPath } from "node:url";
import type { Options } from "tsup";
import { NOTICES_BANNER, withNotices } from "../../scripts/notices";

/** commander is CommonJS, and asks for Node's own modules with `require`. */
const PROVIDE_REQUIRE =
  'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

/**
 * All that every run needs is a development dependency, and so is bundled: loading the packages one by one
 * makes the start-up half as long again. The picture is a file of its own, loaded when it is asked for.
 */
export function command(entry: string, outDir: string): Options {
  return {
    ...withNotices(outDir),
    entry: [entry],
    // Its paths lead to the sources of our packages, so that none of them need be built first.
    tsconfig: fileURLToPath(new URL("../../tsconfig.json", import.meta.url)),
    format: "esm",
    target: "node20",
    clean: true,
    minify: true,
    banner: { js: `${NOTICES_BANNER}\n${PROVIDE_REQUIRE}` },
  };
}

export default command("src/main.ts", "dist");
