import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type * as quadkit from "quadkit";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The files that hold the heuristics of `quad`. */
const HEURISTICS = /(robust.src.*|piecewise.src.piece)\.ts$/;

/** A doc comment, and the constant that follows it. */
const DOCUMENTED = /(\/\*\*(?:[^*]|\*(?!\/))*\*\/\n(?:export )?const ([A-Z_]+) = )([^;]+);/g;

export const SIDES = ["Lower", "Higher"] as const;
export type Side = (typeof SIDES)[number];
export type Library = typeof quadkit;

/** A constant is tuned if its comment says what goes wrong when it is lower or higher. */
export interface Tuned {
  /** As `file:NAME`, with no folder. */
  readonly name: string;
  readonly value: number;
  /** The sides on which its comment claims harm: all but one that says "no harm seen". */
  readonly sides: readonly Side[];
}

export interface Retunable {
  readonly constants: readonly Tuned[];
  readonly shipped: Library;
  /** The library with one constant multiplied by a factor. */
  scaled(name: string, factor: number): Library;
  /** The library as shipped, which adds to a set the name of each constant that it uses. */
  watched(used: Set<string>): Library;
}

/** Builds the library from its sources, such that the tuned constants of `quad` can be changed. */
export async function retunable(root = ROOT): Promise<Retunable> {
  const claims = new Map<string, Side[]>();
  const hook = (path: string) => (whole: string, declaration: string, constant: string, value: string) => {
    const comment = declaration.replace(/\s+\*?\s*/g, " ");
    if (!SIDES.some((side) => comment.includes(`${side}:`))) return whole;
    const name = `${basename(path, ".ts")}:${constant}`;
    const harmful = SIDES.filter((side) => !comment.includes(`${side}: no harm seen`));
    claims.set(name, harmful);
    return `${declaration}tune("${name}", ${value});`;
  };
  const { outputFiles } = await build({
    entryPoints: [join(root, "packages/quad/src/index.ts")],
    tsconfig: join(root, "tsconfig.json"),
    bundle: true,
    write: false,
    globalName: "library",
    plugins: [
      {
        name: "retune",
        setup: ({ onLoad }) =>
          onLoad({ filter: HEURISTICS }, ({ path }) => ({
            contents: readFileSync(path, "utf8").replace(DOCUMENTED, hook(path)),
            loader: "ts",
          })),
      },
    ],
  });
  const load = new Function("tune", `${outputFiles[0].text}; return library;`) as (
    tune: (name: string, value: number) => { valueOf(): number },
  ) => Library;

  const constants: Tuned[] = [];
  const shipped = load((name, value) => {
    if (constants.some((other) => other.name === name)) throw new Error(`two tuned constants go by ${name}`);
    constants.push({ name, value, sides: claims.get(name) ?? [] });
    return value;
  });
  return {
    constants: constants.sort((p, q) => p.name.localeCompare(q.name)),
    shipped,
    scaled: (changed, factor) => load((name, value) => (name === changed ? factor * value : value)),
    // Arithmetic on an object calls its valueOf.
    watched: (used) =>
      load((name, value) => ({
        valueOf() {
          used.add(name);
          return value;
        },
      })),
  };
}
