import { defineConfig } from "tsup";

/** The build that every library package shares: ESM and CJS, each with its types. */
export default defineConfig({
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  dts: true,
  clean: true,
});
