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

describe("--by", () => {
  const STUDY = "Subject,Time,DV\n=A,0,0\n=A,2,4\nB,0,2\nB,4,2\n";

  it("is what the refusal of a restarting x suggests", async () => {
    const { stderr } = await pipe(STUDY);
    expect([...stderr.matchAll(/give (--.+?)\./g)].map(([, cure]) => cure)).toContain("--by Subject");
    expect(stderr).not.toContain("--sort");
    expect((await pipe(STUDY, "--by Subject --value-only")).stdout).toBe("4\n8\n");
  });

  it("writes CSV that keeps a name as text, or JSON", async () => {
    expect((await pipe(STUDY, "--by 1")).stdout).toMatch(
      /^Subject,value,error,status,message\n'=A,4,.*,ok,\nB,8,/,
    );
    expect(await answer(STUDY, "0 1 --by 1")).toMatchObject([
      { group: "=A", rows: 2, value: 1, status: "ok" },
      { group: "B", rows: 2, value: 2, status: "ok" },
    ]);
  });

  it("flags a group that is too short, and still gives the others", async () => {
    const { code, stdout, stderr } = await pipe(`${STUDY}C,0,1\n`, "0 3 --by 1 --value-only");
    expect([code, stdout]).toEqual([1, "NaN\n6\nNaN\n"]);
    expect(stderr).toContain('2 of 3 groups failed, first "=A": limit B');
    expect((await pipe(STUDY, "0 9 --by 1")).code).toBe(2);
  });
});

describe("time", () => {
  const NIGHT = "time,kW\n23:00,2\n23:30,2\n00:00,2\n01:00,2\n";

  it("counts in the unit that is asked for, as do the limits", async () => {
    expect((await answer(NIGHT, "--time-unit h")).value).toBe(4);
    expect((await answer(NIGHT, "23:30 00:15 --time-unit h")).value).toBe(1.5);
    expect((await answer(NIGHT, "30 45 --time-unit min")).value).toBe(30);
    expect((await pipe(NIGHT, "--time-unit h --cumulative")).stdout).toMatch(/^hours from 23:00,/);
    expect((await answer("m,v\nJan 2024,1\nMar 2024,1", "2024-02 2024-03 --time-unit d")).value).toBe(29);
  });

  it("refuses a time of day that comes twice, and a unit for plain numbers", async () => {
    expect((await pipe("06:00,1\n18:00,1\n06:00,1\n18:00,1", "0 12:00")).stderr).toContain("several days");
    expect((await pipe(TABLE, "--time-unit h")).stderr).toContain("not timestamps");
  });
});

it.each([
  ["y\n1\n3\n2", 2.25],
  ["y\n1,05\n3,05\n2,05", 2.3],
  ["0.0 1\n0.0 3\n1.0 2", 2.25],
])("the advice to give --step reads %j", async (text, area) => {
  expect((await pipe(text)).stderr).toContain("give --step H");
  expect((await answer(text, "--step 1/2")).value).toBeCloseTo(area, 14);
});

it("prints the error of interpolation under a weight, also in a sweep", async () => {
  const { value, interpolationError } = await answer(TABLE, "--y cube --pole 2");
  expect(Math.abs(value - 160 / 3)).toBeLessThan(interpolationError);
  expect((await pipe(TABLE, "--y cube --pole 2")).stdout).toContain(
    `interpolation  ± ${interpolationError.toExponential(2)}`,
  );
  const { stdout } = await pipe(TABLE, "--y cube --cos w --sweep w=1,2");
  expect(stdout).toMatch(/^w,value,error,status,message,interpolationError\n1,.*,ok,,\d/);
});

describe("each flag that a refusal offers", () => {
  const day = 86_400;
  it.each<[string, string, number[]]>([
    ["x;y\n0;1,500\n2;2,500", "", [4, 4000]],
    ["x;y\n0;1.500\n2;2.500", "", [4, 4000]],
    ["0\t0.5\n2\t2,500", "", [2500.5]],
    ["01/02/2024,1\n01/03/2024,1", "", [29 * day, day]],
    ["01/02/03,1\n02/02/03,1", "", [day, 31 * day, 365 * day]],
    ["x,y\n0,1\n1,n/a\n2,3", "", [4, 0]],
    ["x,y\n0,\n1,1\n2,3", "", [2, 2, 2]],
    ["-1,2\nx,y\n0,1\n2,3", "", [5.5, 4, 4]],
    ["Run,A\n0,1,9\n2,3,9", "", [4]],
    ["x,y\n0,1\n2,3,9", "", [4]],
    ["0\t1\n2\t3\n3\t\t3", "", [7, 4, 4]],
    ["x,y\n0,1\n2,3\n1,0", "", [2]],
    ["1,10,5\n2,20,5\n3,40,5", "", [150, 45]],
    ["t,a,b\n45:00,1,2\n45:30,3,4", "", [6]],
    ["t,a,b\nQ1 2024,1,2\nQ2 2024,3,4", "", [6]],
    ["t,a,b\nJan-24,1,2\nFeb-24,3,4", "", [6]],
    ["date,v\n20240131,1\n20240201,1", "", [day, 70]],
    ["t\tcounts\n0\t480\n2\t1.875", "", [481.875, 2355]],
    ["n;T;P\n0;1;5\n10;2;5\n30;4;5", "", [15, 75]],
    ["t,c\npredose,<0.5\n1,5\n2,3", "", [4, 4, 4]],
    ["predose,<0.5\n1,5\n2,3", "", [4, 4, 4]],
    ["t,c\npredose,BLQ\n1,5\n2,3", "", [4, 4, 4]],
    ["t,v\n0,1\n2,1\n\nt,v\n0,3\n2,3", "", [2, 6]],
    ["A\nt,v\n0,1\n2,1\n\nB\nt,v\n4,3\n6,3", "", [2, 6, 12]],
    ["X,CH1,Start,Increment,\nSequence,Volt,-1,0.25\n0,2,\n1,4,\n2,2,", "", [1.5, 6]],
    ["t,v\n09:00,1\n11:00,1\n10:00,1", "", [7200]],
    ["x,a,b\n0,5%,1\n2,6%,3", "", [4]],
    ["x,v,v\n0,1,2\n2,1,2", "--y v", [2, 4]],
    ["x,3,2\n0,1,2\n2,1,2", "--y 2", [4, 2]],
  ])("reads %j", async (text, flags, values) => {
    const { code, stderr } = await pipe(text, flags);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/line \d/i)]);
    const cures = [...stderr.matchAll(/give (--.+?)\.(?:\s|$)/g)].map(([, cure]) => cure);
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

describe("a number beside a table may be written as in the file", () => {
  /** y = 2 throughout. */
  const flat = (from: string, to: string) => `x;y\n${from};2,0\n${to};2,0\n`;

  it.each([
    [flat("-2", "4"), "-1,5 2,25", 7.5],
    [flat("0", "4"), "0.5 1,500", 2],
    [flat("0", "4"), "0 1.500", 3],
    [flat("1.000", "3.000"), "1.500 2.000,5", 1001],
    [flat("0", "4"), "--cos 0,5", 4 * Math.sin(2)],
    ["y\n2\n2\n2\n", "--step 0,25", 1],
  ])("in %j with %s", async (table, flags, integral) => {
    expect((await answer(table, flags)).value).toBeCloseTo(integral, 12);
  });

  it.each([
    [flat("0", "2000"), "1.500", "Write 1,500 or 1500."],
    ["x,y\n0,2.5\n2000,2.5\n", "1,500", "Write 1.500 or 1500."],
  ])("unless it can be read in two ways, in %j as %s", async (table, limit, advice) => {
    const { code, stderr } = await pipe(table, `0 ${limit}`);
    expect([code, stderr]).toEqual([2, expect.stringContaining(`may be 1.5 or 1500. ${advice}`)]);
  });
});
