import { afterEach, expect, it, vi } from "vitest";
import { json, quadkit, Recorder } from "./support.js";

afterEach(() => vi.restoreAllMocks());

/** Makes each row seem to take a second. */
function slowClock(): void {
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (now += 1000));
}

it("writes CSV with a status for each row", async () => {
  const { code, stdout, stderr } = await quadkit("k*x 0 2 --sweep k=-1:1:2");
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(stdout).toMatch(/^k,value,error,status,message\n-1,-2\.0+,[\d.e-]+,ok,\n1,2\.0+,[\d.e-]+,ok,\n$/);
});

it("writes the same columns as JSON", async () => {
  const row = (k: number) => ({
    k,
    value: expect.closeTo(1 / (k + 1), 8),
    error: expect.closeTo(0, 7),
    status: "ok",
    message: "",
  });
  expect(await json("x^k 0 1 --sweep k=0:n:n+1 --set n=2")).toEqual([row(0), row(1), row(2)]);
});

it("keeps the other rows when one is impossible, and its message as text", async () => {
  const { code, stdout, stderr } = await quadkit("1 0 3 --pole c --sweep c=0:2:3");
  const [, bad, ...good] = stdout.trimEnd().split("\n");
  expect(bad).toMatch(/^0,NaN,Infinity,invalid,"bad --pole: 0 is on a limit, [^"]*"$/);
  expect(good).toEqual([
    expect.stringMatching(/^1,0\.693147.*,ok,$/),
    expect.stringMatching(/^2,-0\.693147.*,ok,$/),
  ]);
  expect(stderr).toMatch(/1 of 3 rows failed, first at c = 0: --pole/);
  expect(code).toBe(1);
});

it("shows progress on a terminal, and clears it", async () => {
  slowClock();
  const stderr = Object.assign(new Recorder(), { isTTY: true });
  const { stdout } = await quadkit("k*x 0 1 --sweep k=1:3:3 --json", { stdout: new Recorder(), stderr });
  expect(stderr.text).toContain("2 of 3 rows");
  expect(stderr.text.endsWith("\r\x1b[K")).toBe(true);
  expect(JSON.parse(stdout)).toHaveLength(3);
});

it("shows no progress in a log", async () => {
  slowClock();
  expect((await quadkit("k*x 0 1 --sweep k=1:3:3")).stderr).toBe("");
});
