import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { quadkit } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "quadkit-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function plot(line: string): Promise<string> {
  const path = join(folder, "out.svg");
  await quadkit(`${line} --plot "${path}"`);
  return readFileSync(path, "utf8");
}

it("writes a standalone SVG in which the formula is text", async () => {
  const svg = await plot('"0<x && x<1" -1 2');
  expect(svg).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg).toContain("∫ 0&lt;x &amp;&amp; x&lt;1 from -1 to 2");
});

it("draws a sweep against its parameter", async () => {
  expect(await plot("e^-x 0 1 --cos ω --sweep ω=0:9:10")).toContain(">ω</text>");
});

it("still gives the answer when the picture cannot be written", async () => {
  expect(await quadkit(`x 0 2 --plot "${join(folder, "missing", "out.svg")}"`)).toEqual({
    code: 2,
    stdout: expect.stringMatching(/^value +2\.0/),
    stderr: expect.stringMatching(/--plot: Cannot write .*its folder does not exist/),
  });
});

it("draws two variables as a heat map, in which the formula and the limits are text", async () => {
  const svg = await plot('"0<u && u<1" --over u=0:1 --over "v=0:u<2 ? u : 1"');
  expect(svg).toContain("∫ 0&lt;u &amp;&amp; u&lt;1, u from 0 to 1, v from 0 to u&lt;2 ? u : 1");
  expect(svg).toContain('aria-label="heat map"');
});

it("draws a sweep of any number of variables", async () => {
  expect(await plot("k --over x=0:1 --over y=0:1 --over z=0:1 --sweep k=1:2:2")).toContain(">k</text>");
});
