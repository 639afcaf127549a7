import { defineConfig } from "tsup";

/** The workbench is a development dependency, and so is bundled. The picture becomes a file of its own. */
export default defineConfig({
  entry: ["src/main.ts"],
  format: "esm",
  target: "node20",
  clean: true,
});
