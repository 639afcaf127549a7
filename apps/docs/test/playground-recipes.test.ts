import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { run } from "../../cli/src/run.js";
import { Recorder } from "../../cli/test/support.js";
import { answer } from "../playground/answer.js";
import { START } from "../playground/code/command.js";
import { BLANK, type Form } from "../playground/form.js";
import { SWEEPS } from "../playground/presets.js";
import { answerSweep } from "../playground/sweep/answer.js";
import { parameter, ranges, swept } from "./playground-forms.js";
import { runScript } from "./samples/script.js";

const tex = String.raw;
const formOf = (fields: Partial<Form>): Form => ({ ...BLANK, formula: "x", a: "0", b: "1", ...fields });
const trySweep = (fields: Partial<Form>) =>
  answerSweep({ kind: "sweep", form: formOf(fields), key: JSON.stringify(fields), width: 500 });

function sweep(fields: Partial<Form>) {
  const given = trySweep(fields);
  if (given.kind === "mistake") throw new Error(given.reason);
  return given;
}

/** What the command prints, when a real shell has split the line. */
async function stdoutOf(line: string): Promise<string> {
  const split = execFileSync("sh", ["-c", `printf '%s\\0' ${line.slice(START.length)}`], {
    encoding: "utf8",
  });
  const streams = { stdout: new Recorder(), stderr: new Recorder() };
  if ((await run(split.split("\0").slice(0, -1), streams)) === 2) throw new Error(streams.stderr.text);
  return streams.stdout.text;
}

it.each<[Partial<Form>, number]>([
  [{ formula: "--x", a: "-1", b: "--2" }, 3 / 2],
  [{ formula: "-h" }, -1 / 2],
  [{ formula: "x > 1/2 ? 3! : 0", points: "[1/2]", scan: "10", relTol: "1e-10", maxIntervals: "99" }, 3],
  [
    {
      formula: "k' x",
      b: "2q",
      parameters: [parameter("q", "1/2"), parameter("k'", "6q"), parameter("idle", "1")],
    },
    3 / 2,
  ],
  [{ formula: "e^-x", b: "inf", weight: "cos", omega: "2", absTol: "1e-9" }, 1 / 5],
  [{ b: "3", weight: "cauchy", pole: "1" }, 3 + Math.LN2],
  [{ weight: "algebraic", alpha: "-1/2", log: "left" }, -4 / 9],
  [{ formula: tex`$\int_0^1 x\,dx$`, b: "5" }, 1 / 2],
  [{ formula: tex`\int_0^1 \int_0^x x y \, dy \, dx` }, 1 / 8],
  [
    { formula: "k", over: ranges("x=0:k", "y=0:k x", "z=0:gamma(2) y"), parameters: [parameter("k", "2")] },
    32 / 3,
  ],
  [
    {
      formula: "x^2 + y^2",
      over: ranges("x=-inf:inf", "y=0:inf"),
      normal: true,
      seed: "3",
      maxEvaluations: "1e6",
    },
    1,
  ],
  [
    { formula: tex`\sum_{n=1}^N n x y`, over: ranges("x=0:1", "y=0:1"), parameters: [parameter("N", "3")] },
    3 / 2,
  ],
  [
    {
      formula: tex`\frac{\int_0^1\int_0^x y\,dy\,dx}{\int_0^L x\,dx} = \frac{1}{12}`,
      parameters: [parameter("L", "2")],
    },
    1 / 12,
  ],
  [{ formula: `2∫_0^1 x dx = \\text{'; echo "$HOME" \`id\` \u001b}` }, 1],
])("the page, its code and its command agree on %j", async (fields, exact) => {
  const given = answer({ form: formOf(fields), width: 500 });
  if (given.kind === "mistake") throw new Error(given.reason);
  expect(Number(given.brief.value)).toBeCloseTo(exact, 5);
  const parts = given.kind === "region" ? [given.outcome] : given.outcomes;
  for (const { value, error, code, command } of [...parts, ...(given.whole ? [given.whole] : [])]) {
    expect(command).not.toMatch(/\p{Cc}/u);
    expect(/^value +(\S+)/.exec(await stdoutOf(command))?.[1]).toBe(value);
    const [[printed]] = await runScript(code ?? "");
    expect(Math.abs(Number(printed) - Number(value))).toBeLessThanOrEqual(4 * Number(error));
  }
});

describe("a sweep", () => {
  it.each<[Partial<Form>, number[], (at: number) => number]>([
    [{ formula: "x^p", parameters: [swept("p", "0", "5")] }, [0, 2.5, 5], (p) => 1 / (p + 1)],
    [
      {
        formula: "1",
        weight: "cos",
        omega: "2ω",
        parameters: [swept("ω", "-1", "-100", { spacing: "log" })],
      },
      [-1, -10, -100],
      (w) => Math.sin(2 * w) / (2 * w),
    ],
    [
      {
        formula: "q x",
        b: "gamma(row)",
        points: "1/row",
        parameters: [
          swept("row", "0", "1", { spacing: "list", list: "3, 2" }),
          parameter("c", "2"),
          parameter("q", "c row"),
        ],
      },
      [3, 2],
      (n) => n * (n - 1) ** 2,
    ],
    [
      { b: "L", parameters: [swept("L", "0", "1", { spacing: "list", list: "[2pi]" })] },
      [2 * Math.PI],
      (L) => L ** 2 / 2,
    ],
    [
      { formula: "1", over: ranges("x=0:R", "y=0:R x"), parameters: [swept("R", "1", "3")] },
      [1, 2, 3],
      (R) => R ** 3 / 2,
    ],
    [{ formula: tex`k\int_0^k x\,dx = 4`, parameters: [swept("k", "1", "3")] }, [1, 2, 3], (k) => k ** 3 / 2],
  ])("of %j has the same rows in its CSV, its code and its command", async (fields, values, exact) => {
    const { csv, code, command } = sweep(fields);
    const expected = values.map((at) => [expect.closeTo(at, 12), expect.closeTo(exact(at), 7)]);
    const text = await csv.text();
    const cells = text
      .trimEnd()
      .split("\n")
      .slice(1)
      .map((line) => line.split(","));
    for (const rows of [cells, await runScript(code)])
      expect(rows.map((row) => row.slice(0, 2).map(Number))).toEqual(expected);
    expect(await stdoutOf(command)).toBe(text);
  });

  it("counts and lists the rows that fail", () => {
    const { failed, done, failures, picture } = sweep(SWEEPS[1].form);
    expect([failed, done]).toEqual([11, 41]);
    expect(failures[0]).toMatchObject({ at: -2, status: "divergent" });
    expect(picture).toContain("red where it failed");
  });

  it("goes on past a row that has no integral, as does its code", async () => {
    const { failures, code } = sweep({
      formula: "1",
      b: "4",
      weight: "cauchy",
      pole: "c",
      parameters: [swept("c", "0", "2")],
    });
    expect(failures).toMatchObject([{ at: 0, status: "invalid", message: expect.stringMatching(/^Pole: /) }]);
    expect((await runScript(code))[1][1]).toBeCloseTo(Math.log(3), 7);
  });

  it.each<[Partial<Form>, RegExp]>([
    [{ formula: "x^p", parameters: [swept("p", "0", "1", { rows: "1e12" })] }, /from 1 to 100000/],
    [{ formula: "x^p", parameters: [swept("p", "0", "1", { spacing: "log" })] }, /cannot reach or cross 0/],
    [{ parameters: [swept("p", "0", "1")] }, /never used/],
    [{ formula: "x^value", parameters: [swept("value", "0", "1")] }, /column of the CSV/],
    [{ formula: "x^p", parameters: [swept("p", "0", "1 > 0 ? 1 : 2")] }, /condition/],
  ])("of %j is refused", (fields, reason) => {
    expect(trySweep(fields)).toMatchObject({ field: "sweep", reason: expect.stringMatching(reason) });
  });

  it("cannot put a spreadsheet's formula in its CSV through a name", () => {
    expect(trySweep({ parameters: [swept("=1+1", "0", "1")] }).kind).toBe("mistake");
  });
});
