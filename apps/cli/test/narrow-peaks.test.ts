import { expect, test } from "vitest";
import { json, quadkit } from "./support.js";

/** A box of area 1 on a floor of 1, written so that the formula gives no hint of it. */
const BOX = '"1 + 1000 (floor(x+.3) - floor(x+.299))"';

test("finds a narrow peak from the formula alone", async () => {
  // The antiderivative of sech u is 2 atan(tanh(u/2)).
  const area = (k: number, c: number) =>
    (2 * (Math.atan(Math.tanh((k * (1 - c)) / 2)) + Math.atan(Math.tanh((k * c) / 2)))) / k;
  const { value } = await json('"sech(20(x-.2))+sech(400(x-.4))+sech(8000(x-.6))" 0 1');
  expect(value).toBeCloseTo(area(20, 0.2) + area(400, 0.4) + area(8000, 0.6), 9);
});

test("--scan finds what gives no hint, in a sweep too", async () => {
  expect((await json(`${BOX} 0 1 --scan 2e3`)).value).toBeCloseTo(2, 7);
  const { stdout } = await quadkit(`${BOX} 0 b --scan 2000 --sweep b=0.9:1:2`);
  const values = stdout
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => Number(row.split(",")[1]));
  expect(values).toEqual([expect.closeTo(1.9, 7), expect.closeTo(2, 7)]);
});

test.each([
  ["x 0 1 --scan 2.5", "--scan: It is 2.5, but must be a whole number from 1 to 1000000."],
  ["e^-x 0 inf --scan 10", "--scan: It needs a finite range."],
  ["x 0 1 --scan 10 --method qags", "qags takes no scan. Use auto."],
])("refuses %s", async (line, complaint) => {
  expect(await quadkit(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(complaint) });
});
