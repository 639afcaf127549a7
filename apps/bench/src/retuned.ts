import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { quad } from "quadkit";

const PACKAGES = fileURLToPath(new URL("../../../packages", import.meta.url));

/** The files that hold the heuristics of `quad`. */
const HEURISTICS = /(robust\/src\/.*|piecewise\/src\/piece)\.ts$/;

/** A constant is tuned if its comment says what goes wrong when it is lower or higher. */
const TUNED = /((?:Lower|Higher):(?:[^*]|\*(?!\/))*\*\/\n(?:export )?const (\w+) = )([^;]+);/g;

export interface Retunable {
  /** Each as `file:NAME`. */
  readonly constants: readonly string[];
  /** A `quad` in which some constants are multiplied by factors. */
  quadWith(factors: Readonly<Record<string, number>>): typeof quad;
}

/** Builds `quad` from its sources, such that its tuned constants can be changed. */
export async function retunable(): Promise<Retunable> {
  const constants: string[] = [];
  const scale = (path: string) => (_: string, declaration: string, name: string, value: string) => {
    const key = `${basename(path, ".ts")}:${name}`;
    constants.push(key);
    return `${declaration}(factors["${key}"] ?? 1) * (${value});`;
  };
  const { outputFiles } = await build({
    entryPoints: [join(PACKAGES, "robust/src/quad.ts")],
    tsconfig: join(PACKAGES, "../tsconfig.json"),
    bundle: true,
    write: false,
    globalName: "library",
    plugins: [
      {
        name: "retune",
        setup: ({ onLoad }) =>
          onLoad({ filter: HEURISTICS }, ({ path }) => ({
            contents: readFileSync(path, "utf8").replace(TUNED, scale(path)),
            loader: "ts",
          })),
      },
    ],
  });
  const quadWith = new Function(
    "factors",
    `${outputFiles[0].text}; return library.quad;`,
  ) as Retunable["quadWith"];
  return { constants: constants.sort(), quadWith };
}
