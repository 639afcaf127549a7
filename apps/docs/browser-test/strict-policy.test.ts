import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterAll, expect, it } from "vitest";
import { newPage } from "./browser.js";
import { serve } from "./server.js";

const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";

const source = join(import.meta.dirname, "strict-policy");
const folder = mkdtempSync(join(tmpdir(), "quadkit-policy-"));
afterAll(() => rmSync(folder, { recursive: true }));

copyFileSync(join(source, "index.html"), join(folder, "index.html"));
await build({
  entryPoints: [join(source, "main.js")],
  outdir: folder,
  bundle: true,
  format: "esm",
  // Take the packages as built and whole, not their sources through the paths of tsconfig.json.
  tsconfigRaw: {},
  treeShaking: false,
  ignoreAnnotations: true,
  logLevel: "error",
});

const strict = await serve(pathToFileURL(folder), { "Content-Security-Policy": POLICY });
const wasmOnly = await serve(pathToFileURL(folder), {
  "Content-Security-Policy": POLICY.replace("'self'", "'self' 'wasm-unsafe-eval'"),
});
const lax = await serve(pathToFileURL(folder));

interface Report {
  readonly codeFromText: unknown[];
  readonly values: number[];
  readonly backends: string[];
  readonly compiled: { value: number; status: string; evaluations: number }[];
}

async function reportFrom(origin: string): Promise<Report> {
  const page = await newPage(origin);
  await page.goto("/");
  return JSON.parse(await page.locator("output:not(:empty)").innerText());
}

it("the policy, and nothing else, stops code made from text", async () => {
  expect((await reportFrom(lax)).codeFromText).toEqual([1, 1]);
  expect((await reportFrom(strict)).codeFromText).toEqual(["EvalError", "EvalError"]);
});

it("the built library and formula package work under it", async () => {
  const exact = [Math.sqrt(Math.PI), 4, -1, 0.2, Math.LN2, 1 / Math.sqrt(3)];
  expect((await reportFrom(strict)).values).toEqual(exact.map((value) => expect.closeTo(value, 7)));
});

it.each([
  { policy: "no policy", origin: lax, backends: ["simd", "specialized"] },
  { policy: "a policy that allows WebAssembly", origin: wasmOnly, backends: ["simd", "plain"] },
  { policy: "the strict policy", origin: strict, backends: ["interpreter", "plain"] },
])("compile takes the best backends under $policy, for the same answers", async ({ origin, backends }) => {
  const exact = [6, 1 - 2 / Math.E, 0.2, 7.5 + Math.LN2, -1];
  const unrestricted = (await reportFrom(lax)).compiled;
  expect(await reportFrom(origin)).toMatchObject({
    backends,
    compiled: exact.map((value, i) => ({
      value: expect.closeTo(value, 8),
      status: "ok",
      evaluations: unrestricted[i].evaluations,
    })),
  });
});
