import { writeFileSync } from "node:fs";
import { GENERATED_FILES } from "./generated-files.js";

for (const [name, source] of Object.entries(GENERATED_FILES)) {
  writeFileSync(new URL(`../src/${name}`, import.meta.url), source());
}
