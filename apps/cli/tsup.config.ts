import { defineConfig } from "tsup";

/**
 * The workbench and the library are development dependencies, and so are bundled: loading the library's
 * packages one by one would take a third of the start-up. The picture becomes a file of its own.
 */
export default defineConfig({
  entry: ["src/main.ts"],
  format: "esm",
  target: "node20",
  clean: true,
});
