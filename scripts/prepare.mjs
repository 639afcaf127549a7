// npm runs `prepare` in its own clone when it installs this repository from git, and then packs the root.
import { basename } from "node:path";
import { prepareRootBundle } from "./prepare-workspace.mjs";

// pnpm runs it too, after every install of the workspace, which has no use for the bundle.
if (!basename(process.env.npm_execpath ?? "").startsWith("pnpm")) await prepareRootBundle();
