import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, it } from "vitest";

const root = resolve(import.meta.dirname, "..");
const FRONT_ENDS = ["qags", "qagp", "qagi", "qag", "qng", "qfour", "qawf", "qawc", "qaws"];

/** Bundles the named exports of the built package, as an application's bundler would. */
async function bundle(...names) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${names} } from "quadkit";`, resolveDir: resolve(root, "packages/quad") },
    absWorkingDir: root,
    // Without this, the paths of the repository's tsconfig would lead to the sources.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const code = outputFiles[0].text;
  const { inputs } = Object.values(metafile.outputs)[0];
  return {
    code,
    files: Object.keys(inputs)
      .filter((file) => inputs[file].bytesInOutput > 0)
      .sort(),
    // Front-ends share packages, but each carries its own name for its error messages.
    frontEnds: FRONT_ENDS.filter((name) => code.includes(`name:"${name}"`)),
  };
}

it("would see every front-end in a bundle that has them", async () => {
  expect((await bundle(...FRONT_ENDS)).frontEnds).toEqual(FRONT_ENDS);
});

it("bundles qags with no code of the other front-ends", async () => {
  const { files, frontEnds } = await bundle("qags");
  const needed = ["adaptive", "extrapolation", "qags", "rules"];
  expect(files).toEqual(needed.map((name) => `packages/${name}/dist/index.js`));
  expect(frontEnds).toEqual(["qags"]);
});

it("bundles qags in under 8.4 kB, minified and gzipped", async () => {
  expect(gzipSync((await bundle("qags")).code).length).toBeLessThan(8400);
});

it("leaves a qags that works", async () => {
  const { qags } = await import(
    `data:text/javascript;base64,${Buffer.from((await bundle("qags")).code).toString("base64")}`
  );
  expect(qags(Math.log, 0, 1).value).toBeCloseTo(-1, 12);
});
