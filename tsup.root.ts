// What `npm install git+…` of this repository gets: the library and the command, with no dependencies.
// Under the name tsup.config.ts, every package without a config of its own would pick this one up.
import { defineConfig, type Options } from "tsup";
import { command } from "./apps/cli/tsup.config";
import library from "./tsup.base";

export default defineConfig([
  { ...(library as Options), entry: ["packages/quad/src/index.ts"], outDir: "dist/library" },
  // linkedom uses canvas only if it is installed, and an SVG has no need of it.
  command("dist/cli", ["canvas"]),
]);
