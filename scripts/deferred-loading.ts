import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { build, type Plugin } from "esbuild";

// Node reads and compiles the whole of a file, even the parts that never run. These plugins keep what few runs of the
// command need out of its start-up.

const SPECIAL_FUNCTIONS = "special-functions.cjs";

/** Bundles stdlib into a file of its own, which is loaded when a formula first calls one of its functions. */
export function deferSpecialFunctions(outDir: string): Plugin {
  return {
    name: "defer-special-functions",
    setup({ onLoad, onResolve, onEnd }) {
      let source: string | undefined;
      onResolve({ filter: /special-functions\.cjs$/ }, ({ path }) => ({ path, external: true }));
      onLoad({ filter: /special[\\/]stdlib\.cjs$/ }, ({ path }) => {
        source = path;
        const names = JSON.stringify(Object.keys(createRequire(path)(path)));
        return {
          contents: `for (const name of ${names}) exports[name] = () => require("./${SPECIAL_FUNCTIONS}")[name]();`,
        };
      });
      onEnd(async ({ metafile }) => {
        if (source === undefined) return;
        const own = await build({
          entryPoints: [source],
          outfile: resolve(outDir, SPECIAL_FUNCTIONS),
          bundle: true,
          minify: true,
          platform: "node",
          legalComments: "none",
          metafile: true,
        });
        // The notices are written from this list.
        Object.assign(metafile?.outputs ?? {}, own.metafile.outputs);
      });
    },
  };
}

/** commander asks for `child_process` at once, but uses it only for subcommands, of which there are none. */
export const deferChildProcess: Plugin = {
  name: "defer-child-process",
  setup({ onLoad }) {
    const required = "require('node:child_process')";
    onLoad({ filter: /[\\/]commander[\\/]lib[\\/]command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        required,
        `{ spawn: (...args) => ${required}.spawn(...args) }`,
      ),
    }));
  },
};
