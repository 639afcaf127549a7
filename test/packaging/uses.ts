// What a user does with an installed package, as tests of the project in `folder`.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { run, tool } from "./shell.js";

export function npmInstall(folder: string, ...args: string[]): Promise<string> {
  return run(folder, "npm", "install", "--prefix", folder, "--no-audit", "--no-fund", ...args);
}

/** With the network off and an empty cache, the install fails if npm looks anything up. */
export function npmInstallOffline(folder: string, ...tarballs: string[]): Promise<string> {
  return npmInstall(folder, "--offline", "--cache", join(folder, ".npm"), ...tarballs);
}

/** Evaluates `expression`, in which `m` is the package, once after `import` and once after `require`. */
export async function evaluate(folder: string, name: string, expression: string): Promise<unknown> {
  const print = `console.log(JSON.stringify(${expression}))`;
  // Newer versions of Node can require an ES module, which would hide a missing CommonJS build.
  const strict = process.features.require_module ? ["--no-experimental-require-module"] : [];
  const imported = await run(
    folder,
    "node",
    "--input-type=module",
    "-e",
    `import * as m from "${name}"; ${print}`,
  );
  const required = await run(folder, "node", ...strict, "-e", `const m = require("${name}"); ${print}`);
  expect(required).toBe(imported);
  return JSON.parse(imported);
}

/** Compiles a file of consumer/ in each way that a project may resolve the types. */
export function itHasTypes(folder: string, consumer: string): void {
  it.each([
    ["node16", "node16", ["mts", "cts"]],
    ["bundler", "esnext", ["ts"]],
  ])("has types under %s resolution", async (moduleResolution, module, extensions) => {
    const files = extensions.map((extension) => `${consumer}.${extension}`);
    for (const file of files)
      copyFileSync(join(import.meta.dirname, `consumer/${consumer}.ts`), join(folder, file));
    // With neither the DOM nor Node's types, and with the declarations themselves checked.
    const compilerOptions = {
      module,
      moduleResolution,
      lib: ["es2022"],
      types: [],
      strict: true,
      noEmit: true,
    };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    await run(folder, tool("tsc"));
  });
}

export function itHasTheLibrary(folder: string): void {
  it("integrates after import and after require", async () => {
    const calls = [
      "m.quad((x) => Math.exp(-x * x), -Infinity, Infinity).value",
      "m.qags(Math.log, 0, 1).value",
      "m.fourierTransform((x) => Math.exp(-x), 0, Infinity).at(2).sin",
    ];
    const exact = [Math.sqrt(Math.PI), -1, 0.4];
    expect(await evaluate(folder, "quadkit", `[${calls}]`)).toEqual(exact.map((x) => expect.closeTo(x, 7)));
  });

  it("throws the QuadratureError that it exports", async () => {
    const failure = "(() => { try { m.quad((x) => 1 / x, 0, 1); } catch (error) { return error; } })()";
    expect(await evaluate(folder, "quadkit", `${failure} instanceof m.QuadratureError`)).toBe(true);
  });

  itHasTypes(folder, "quadkit");
}

export function itHasTheCommand(folder: string): void {
  const quadkit = (...args: string[]) => run(folder, join(folder, "node_modules/.bin/quadkit"), ...args);

  it("has the command", async () => {
    const { value } = JSON.parse(await quadkit("gamma(4) exp(-x)", "0", "inf", "--json"));
    expect(value).toBeCloseTo(6, 7);
  });

  it("draws with --plot", async () => {
    await quadkit("sqrt(x)", "0", "1", "--plot", "out.svg");
    expect(readFileSync(join(folder, "out.svg"), "utf8")).toMatch(/^<svg.*<path/s);
  });
}
