import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import type { Solver } from "./judge.js";

/** The `quad` of another build. Given `packages/quad/src/index.ts` of a checkout, it builds that in memory. */
export async function loadSolver(path: string): Promise<Solver> {
  // npm runs a script in its package's folder, and notes where the user was.
  const file = resolve(process.env.INIT_CWD ?? ".", path);
  const url = file.endsWith(".ts") ? await bundled(file) : pathToFileURL(file).href;
  const { quad }: { quad?: Solver } = await import(url);
  if (typeof quad !== "function") throw new TypeError(`${file} does not export quad`);
  return quad;
}

async function bundled(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    tsconfig: fileURLToPath(new URL("../../../tsconfig.json", pathToFileURL(entry))),
    bundle: true,
    format: "esm",
    write: false,
    logLevel: "silent",
  });
  return `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`;
}
