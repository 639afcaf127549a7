import { writeFileSync } from "node:fs";
import { constantsSource } from "./constants-source.js";

writeFileSync(new URL("../src/math/constants.generated.ts", import.meta.url), constantsSource());
