import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { DOMParser } from "linkedom";
import { afterAll, describe, expect, it } from "vitest";
import { quadkit, Recorder } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "quadkit-data-"));
afterAll(() => rmSync(folder, { recursive: true }));

function pipe(source: string | Iterable<Buffer>, flags = "") {
  const stdin = Readable.from(typeof source === "string" ? [Buffer.from(source)] : source);
  const streams = { stdin, stdout: new Recorder(), stderr: new Recorder() };
  return quadkit(`--data - ${flags}`, streams);
}
const answer = async (text: string, flags = "") => JSON.parse((await pipe(text, `${flags} --json`)).stdout);

/** y = 2x, and a cube. */
const TABLE = "Time (s),Line,Cube\n0,0,0\n1,2,1\n3,6,27\n4,8,64\n";

describe("--data", () => {
  it("reads a file, and says what it used and what the error means", async () => {
    const path = join(folder, "table.csv");
    writeFileSync(path, TABLE);
    const { code, stdout, stderr } = await quadkit(`--data ${path}`);
    expect([code, stdout.split("\n")[0]]).toEqual([0, "value   16"]);
    expect(stderr).toContain('4 rows, x from column 1 "Time (s)", y from column 2 "Line"');
    expect(stderr).toContain("compares two ways to interpolate");
  });

  it.each([
    ["1 2", 3],
    ["2 1/2", -3.75],
    ["--x time --y CUBE --interpolation spline", 64],
    ["--x 3 --y 1", 0.5 + 52 + 129.5],
    ["--cos 2", 4 * Math.sin(8) + (Math.cos(8) - 1) / 2],
    ["--pole 1", 8 + 2 * Math.log(3)],
    ["--alpha -1/2", 32 / 3],
  ])("%s", async (flags, exact) => expect((await answer(TABLE, flags)).value).toBeCloseTo(exact, 11));

  it("says that a weighted value is exact for the interpolant", async () => {
    expect((await pipe(TABLE, "--sin 1")).stderr).toContain("exact for the interpolant");
  });

  it("keeps the digits of a rough table, and warns of a falling x", async () => {
    const { stdout, stderr } = await pipe("2,0\n1,12.75\n0,0");
    expect(stdout).toContain("value   -12.75\n");
    expect(stderr).toContain("opposite sign");
  });

  it.each<[string, (p: number) => number]>([
    ["--sin p", (p) => (2 * Math.sin(4 * p)) / p ** 2 - (8 * Math.cos(4 * p)) / p],
    ["--pole p", (p) => 8 + 2 * p * Math.log((4 - p) / p)],
    ["0 p", (p) => p * p],
  ])("sweeps %s", async (flags, exact) => {
    const rows: { value: number }[] = await answer(TABLE, `${flags} --sweep p=1:3:3`);
    expect(rows.map(({ value }) => value)).toEqual([1, 2, 3].map((p) => expect.closeTo(exact(p), 11)));
  });

  it("writes the running integral in either direction", async () => {
    expect((await pipe(TABLE, "--cumulative")).stdout).toBe(
      "Time (s),integral of Line\n0,0\n1,1\n3,9\n4,16\n",
    );
    const rows = [3.5, 3, 1, 0].map((x) => ({ x, integral: x * x - 12.25 }));
    expect(await answer(TABLE, "3.5 0 --cumulative")).toEqual(rows);
  });

  it("takes timestamps as limits", async () => {
    const text = "2024-01-01T00:00Z,2\n2024-01-02T00:00Z,2";
    expect((await answer(text, "2024-01-01T02:00+01:00 2024-01-01T02:00Z")).value).toBe(7200);
    expect((await pipe(text, "0 2024-01")).stderr).toContain("limit B:");
    expect((await pipe(text, "0 2024-01-01T02:00")).stderr).toContain("time zone");
  });

  it.each([
    ["0 5", "limit B: It is 5, but the table runs only from 0 to 4"],
    ["0 2024-01-01", "looks like a timestamp"],
    ["x 0 1", "no formula"],
    ["--y volts", 'Its columns are 1 "Time (s)", 2 "Line", 3 "Cube"'],
    ["--x 2 --y line", "both column 2"],
    ["--skip many", "whole number"],
    ["--method qags", "--method does not go with --data"],
    ["--cumulative --cos 1", "takes no weight"],
    ["--pole 4", "on a limit"],
  ])("refuses %s", async (flags, message) => {
    expect(await pipe(TABLE, flags)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  it("refuses its flags without it, and a file that is not there", async () => {
    expect((await quadkit("x 0 1 --skip-missing")).stderr).toContain("--skip-missing needs --data");
    expect((await quadkit(`--data ${folder}/none.csv`)).stderr).toContain("no such file");
  });

  it("refuses a huge file by its size, and endless input as it comes", async () => {
    const path = join(folder, "huge.csv");
    writeFileSync(path, "");
    truncateSync(path, 3e9);
    const block = Buffer.alloc(1e6, "1,2\n");
    function* endless() {
      while (true) yield block;
    }
    for (const { code, stderr } of [await quadkit(`--data ${path}`), await pipe(endless())]) {
      expect([code, stderr]).toEqual([2, expect.stringContaining("limit of 300 MB")]);
    }
  });
});

describe("each flag that a refusal offers", () => {
  const day = 86_400;
  it.each<[string, string, number[]]>([
    ["x;y\n0;1,500\n2;2,500", "", [4, 4000]],
    ["x;y\n0;1.500\n2;2.500", "", [4, 4000]],
    ["0\t0.5\n2\t2,500", "", [2500.5]],
    ["01/02/2024,1\n01/03/2024,1", "", [29 * day, day]],
    ["01/02/03,1\n02/02/03,1", "", [day, 31 * day, 365 * day]],
    ["x,y\n0,1\n1,n/a\n2,3", "", [4]],
    ["x,y\n0,\n1,1\n2,3", "", [2, 2]],
    ["-1,2\nx,y\n0,1\n2,3", "", [5.5, 4]],
    ["Run,A\n0,1,9\n2,3,9", "", [4]],
    ["x,y\n0,1\n2,3,9", "", [4]],
    ["0\t1\n2\t3\n3\t\t3", "", [7, 4]],
    ["x,y\n0,1\n2,3\n1,0", "", [2]],
    ["1,10,5\n2,20,5\n3,40,5", "", [150, 45]],
    ["t,a,b\n10:00,1,2\n10:30,3,4", "", [6]],
    ["x,a,b\n0,5%,1\n2,6%,3", "", [4]],
    ["x,v,v\n0,1,2\n2,1,2", "--y v", [2, 4]],
    ["x,3,2\n0,1,2\n2,1,2", "--y 2", [4, 2]],
  ])("reads %j", async (text, flags, values) => {
    const { code, stderr } = await pipe(text, flags);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/line \d/i)]);
    const cures = [...stderr.matchAll(/give (--[^.]+)\./g)].map(([, cure]) => cure);
    const answers = await Promise.all(cures.map((cure) => answer(text, cure)));
    expect(answers.map(({ value }) => value)).toEqual(values);
  });
});

describe("what is written", () => {
  async function plot(text: string) {
    const path = join(folder, "plot.svg");
    expect((await pipe(text, `--plot ${path}`)).code).toBe(0);
    const source = readFileSync(path, "utf8");
    return { source, svg: new DOMParser().parseFromString(source, "image/svg+xml") };
  }

  it("keeps names as text", async () => {
    const text = "=1+1;@A1,<script>a&b</script>\n0,1\n1,2";
    expect((await pipe(text, "--cumulative")).stdout).toMatch(/^'=1\+1;'@A1,integral of /);
    const { source, svg } = await plot(text);
    expect(svg.querySelector("script")).toBeNull();
    expect(source).toContain("&lt;script&gt;a&amp;b");
  });

  it("draws a large table small, with its spike", async () => {
    const rows = Array.from({ length: 200_000 }, (_, i) => `${i},${i === 77_777 ? 1000 : i % 2}`);
    const { source, svg } = await plot(rows.join("\n"));
    expect(source.length).toBeLessThan(100_000);
    const path: string = svg.querySelector('[aria-label="line"] path').getAttribute("d");
    const heights = [...path.matchAll(/,([\d.]+)/g)].map(([, y]) => Number(y));
    expect(heights.filter((y) => y < Math.max(...heights) - 200)).toHaveLength(1);
  });
});
