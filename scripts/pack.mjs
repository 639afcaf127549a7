// Packs every published package into tarballs/.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pnpm } from "./pnpm.mjs";
import { prepareWorkspace } from "./prepare-workspace.mjs";
import { root } from "./root.mjs";

const destination = join(root, "tarballs");

await prepareWorkspace();
// Tarballs of older versions would be installed along with the new ones by *.tgz.
rmSync(destination, { recursive: true, force: true });
// Unlike npm, pnpm turns `workspace:` ranges into versions and adds the licence from the root.
await pnpm(["--filter=./packages/*", "--filter=./apps/cli", "pack", "--pack-destination", destination]);
