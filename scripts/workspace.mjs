// Installs and builds if need be, then passes its arguments, if any, to the pinned pnpm.
import { pnpm } from "./pnpm.mjs";
import { prepareWorkspace } from "./prepare-workspace.mjs";

await prepareWorkspace();
if (process.argv.length > 2) await pnpm(process.argv.slice(2));
