import { readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";

const BASE = ["rules", "extrapolation", "adaptive"];
const FRONT_ENDS = ["qags", "qfour", "qawc", "qaws"];
const MAY_IMPORT = {
  rules: [],
  extrapolation: [],
  adaptive: ["rules", "extrapolation"],
  qags: BASE,
  qfour: [...BASE, "qags"],
  qawc: BASE,
  qaws: BASE,
  piecewise: ["rules"],
  robust: [...BASE, "piecewise"],
  transforms: [...BASE, "piecewise", "robust"],
  nag: FRONT_ENDS,
  quad: [...BASE, ...FRONT_ENDS, "robust", "transforms", "nag"],
  formula: [],
  compile: ["rules", "adaptive", "formula"],
};

const packages = resolve(import.meta.dirname, "../packages");

/** The imports in `source`, a file of package `name`, that the architecture forbids. */
function forbiddenImports(name, file, source) {
  const specifiers = ts.preProcessFile(source, true, true).importedFiles.map(({ fileName }) => fileName);
  return specifiers.filter((specifier) => {
    if (specifier.startsWith(".")) {
      return relative(join(packages, name, "src"), resolve(file, "..", specifier)).startsWith("..");
    }
    if (name === "formula" && !/^(@quadkit\/|quadkit|node:)/.test(specifier)) return false;
    return !MAY_IMPORT[name].some((allowed) => specifier === `@quadkit/${allowed}`);
  });
}

it("knows every package", () => {
  expect(readdirSync(packages).sort()).toEqual(Object.keys(MAY_IMPORT).sort());
});

it.each(["@quadkit/qags", "@quadkit/rules/src/gauss.js", "../../rules/src/index.js", "node:fs", "quadkit"])(
  "would catch the driver importing %s",
  (specifier) => {
    const file = join(packages, "adaptive/src/driver.ts");
    expect(forbiddenImports("adaptive", file, `import { x } from "${specifier}";`)).toEqual([specifier]);
  },
);

describe.each(Object.keys(MAY_IMPORT))("%s", (name) => {
  const folder = join(packages, name, "src");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [join(folder, file), readFileSync(join(folder, file), "utf8")]);

  it("imports only from the packages above it, through their index", () => {
    expect(files.flatMap(([file, source]) => forbiddenImports(name, file, source))).toEqual([]);
  });

  it("makes no code from text, but for the one loop of compile(fn)", () => {
    const makers = files.filter(([, source]) => /\b(eval|Function)\(/.test(source));
    expect(makers.map(([file]) => relative(folder, file))).toEqual(name === "compile" ? ["own-loop.ts"] : []);
  });

  if (name === "formula") return;

  it("depends on no other package", () => {
    const { dependencies = {} } = JSON.parse(readFileSync(join(packages, name, "package.json"), "utf8"));
    // The main entry imports none of these, but offers them as subpaths.
    const subpaths = name === "quad" ? ["piecewise", "formula", "compile"] : [];
    const allowed = [...MAY_IMPORT[name], ...subpaths].map((above) => `@quadkit/${above}`);
    expect(Object.keys(dependencies).filter((dependency) => !allowed.includes(dependency))).toEqual([]);
  });
});
