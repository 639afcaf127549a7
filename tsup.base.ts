import { defineConfig, type Options } from "tsup";

/**
 * esbuild turns every top-level `const` and `class` into a `var`, which V8 must load and check at each use.
 * Turning back those that are assigned only once is worth about a tenth of the time of a call.
 */
export const keepConstants: NonNullable<Options["plugins"]>[number] = {
  name: "keep-constants",
  renderChunk: (code) => ({
    code: code.replace(/^var (\w+) = /gm, (declaration, name) => {
      const assignments = code.match(
        new RegExp(`\\b${name}\\s*([-+*/%&|^?]*=(?!=)|\\+\\+|--)|(\\+\\+|--)${name}\\b`, "g"),
      );
      return assignments?.length === 1 ? `const ${name} = ` : declaration;
    }),
  }),
};

/** The build that every library package shares: ESM and CJS, each with its types. */
export default defineConfig({
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  dts: true,
  clean: true,
  plugins: [keepConstants],
});
