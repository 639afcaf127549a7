// Installs and builds if need be, then runs the quadkit command.
import { prepareCommand } from "./prepare-workspace.mjs";

await prepareCommand();
// npm moves to the repository's root; a relative path means the folder the user typed it in.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../apps/cli/dist/main.js");
