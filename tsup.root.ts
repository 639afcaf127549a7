// The command as `npm install git+…` of this repository gets it, with no dependencies.
// Under the name tsup.config.ts, every package without a config of its own would pick this one up.
import { command } from "./apps/cli/tsup.config";

// linkedom uses canvas only if it is installed, and an SVG has no need of it.
export default command("dist/cli", ["canvas"]);
