// Finds what a shipped folder owes to others by bundling its sources again, apart from the build and its own list.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { root } from "./shell.js";

const read = (file: string): string => readFileSync(file, "utf8");

/** The same whether a notice stands in a comment or in a file, and however it is wrapped. */
const wording = (text: string): string => text.replace(/[\s*!]+/g, " ").trim();

export const filesIn = (folder: string, pattern: RegExp): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

const vueScripts: Plugin = {
  name: "vue-scripts",
  setup({ onLoad }) {
    onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const scripts = read(path).match(/(?<=<script[^>]*>).*?(?=<\/script>)/gs) ?? [];
      return { contents: [...scripts, "export default {};"].join("\n"), loader: "ts" };
    });
  },
};

/** The notices of all the third-party code and data that these sources bring in, by the package or file they are for. */
export async function noticesOwed(sources: string[], options: BuildOptions): Promise<Map<string, string>> {
  const { metafile } = await build({
    entryPoints: sources.map((file, i) => ({ in: file, out: `${i}` })),
    absWorkingDir: dirname(sources[0]),
    tsconfig: join(root, "tsconfig.json"),
    bundle: true,
    splitting: true,
    loader: { ".css": "empty" },
    plugins: [vueScripts],
    platform: "node",
    mainFields: ["module", "main"],
    format: "esm",
    outdir: "unused",
    write: false,
    logLevel: "error",
    ...options,
    metafile: true,
  });
  const bundled = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => join(dirname(sources[0]), file));
  return new Map([...new Set(bundled)].flatMap(noticesOf));
}

function noticesOf(file: string): [owner: string, text: string][] {
  if (!file.includes("node_modules")) {
    const comments = read(file).match(/(?<=\/\*).*?(?=\*\/)/gs) ?? [];
    return comments
      .filter((text) => /copyright/i.test(text))
      .map((text, i) => [`${basename(file)} ${i}`, text]);
  }
  let folder = dirname(file);
  while (!/node_modules\/(@[^/]+\/[^/]+|[^@/][^/]*)$/.test(folder)) folder = dirname(folder);
  return readdirSync(folder)
    .filter((name) => /licen[cs]e|notice|copying/i.test(name))
    .map((name) => [`${folder.split("node_modules/").at(-1)} ${name}`, read(join(folder, name))]);
}

/** The owners of the notices that no file in the folder holds in full. */
export function missingNotices(owed: Map<string, string>, folder: string): string[] {
  const shipped = filesIn(folder, /\.(txt|c?js)$/).map((file) => wording(read(file)));
  return [...owed]
    .filter(([, text]) => !shipped.some((file) => file.includes(wording(text))))
    .map(([owner]) => owner);
}

export const owners = (owed: Map<string, string>): string[] =>
  [...owed.keys()].map((key) => key.split(" ")[0]);
