import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Options } from "tsup";
import { deferChildProcess, deferSpecialFunctions } from "../../scripts/deferred-loading";
import { NOTICES_BANNER, withNotices } from "../../scripts/notices";

/** commander and Piscina are CommonJS, and ask for Node's own modules with `require`. */
const PROVIDE_REQUIRE =
  'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const ENTRIES = {
  main: here("src/main.ts"),
  "sweep-task": here("src/sweep/task.ts"),
  // Piscina starts each thread from the file of this name in its own `__dirname`.
  worker: join(createRequire(import.meta.url).resolve("piscina"), "../worker.js"),
};

/**
 * All that every run needs is a development dependency, and so is bundled: loading the packages one by one
 * makes the start-up half as long again. The picture and the threads are files of their own, loaded when needed.
 */
export function command(outDir: string, unused: readonly string[] = []): Options {
  const notices = withNotices(outDir);
  return {
    ...notices,
    esbuildPlugins: [deferSpecialFunctions(outDir), deferChildProcess, ...(notices.esbuildPlugins ?? [])],
    entry: ENTRIES,
    // Piscina loads this only to change the priority of its threads.
    external: ["@napi-rs/nice", ...unused],
    shims: true,
    // Its paths lead to the sources of our packages, so that none of them need be built first.
    tsconfig: here("../../tsconfig.json"),
    format: "esm",
    target: "node20",
    clean: true,
    minify: true,
    banner: { js: `${NOTICES_BANNER}\n${PROVIDE_REQUIRE}` },
  };
}

export default command("dist");
