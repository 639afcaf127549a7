import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { BUILT_COMMAND, words } from "./support.js";

const machine = fileURLToPath(new URL("simulated-machine.cjs", import.meta.url));

const POWERS = "x^k 0 1 --sweep k=-0.9:3:600";

function start(line: string, settings: Record<string, string> = {}) {
  const env = { ...process.env, ...settings };
  return spawn(process.execPath, ["--require", machine, BUILT_COMMAND, ...words(line)], { env });
}

/** Waits for the end, and separates the simulated machine's report from the command's own output. */
async function finish(child: ReturnType<typeof start>, reading: Promise<string> = text(child.stdout)) {
  const [stdout, errors, [code]] = await Promise.all([reading, text(child.stderr), once(child, "close")]);
  const [, stderr, workers, taken] = /^(.*?)(\d+) workers took (\d+) rows\n$/s.exec(errors) ?? [];
  return { output: { stdout, stderr, code }, workers: Number(workers), takenByWorkers: Number(taken) };
}

const quadkit = (line: string, settings?: Record<string, string>) => finish(start(line, settings));

describe("a long sweep", () => {
  it("has a worker for each other core, and its rows are right and in order", async () => {
    const { output, workers, takenByWorkers } = await quadkit(`x^k 0 1 --sweep k=0:599:600 --json`);
    expect(workers).toBe(2);
    expect(takenByWorkers).toBeGreaterThan(0);
    expect(JSON.parse(output.stdout)).toMatchObject(
      Array.from({ length: 600 }, (_, k) => ({ k, value: expect.closeTo(1 / (k + 1), 8) })),
    );
  });

  it.each([
    ["failed rows", "x^k 0 1 --sweep k=1:-2:600"],
    ["invalid rows", "cos(x) 0 1 --alpha p --sweep p=1:-3:600 --json"],
    ["a classical routine", "log(x) 0 1 --sin w --method qfour --sweep w=1:300:600 --json"],
    ["a Fourier transform", "e^-x^2 -inf inf --cos w --sweep w=0:40:600 --json"],
    ["a Hilbert transform", "sqrt(x)cos(40x) 0 3 --pole c --sweep c=0:4:600 --json"],
  ])("with %s prints exactly what one core prints", async (_, line) => {
    const [alone, shared] = [await quadkit(line, { CORES: "1" }), await quadkit(line)];
    expect(alone.workers).toBe(0);
    expect(shared.takenByWorkers).toBeGreaterThan(0);
    expect(shared.output).toEqual(alone.output);
  });

  it.each(["refused", "on-load"])("goes on alone if the workers cannot start: %s", async (FAULT) => {
    const [alone, faulty] = [await quadkit(POWERS, { CORES: "1" }), await quadkit(POWERS, { FAULT })];
    expect(faulty.output).toEqual({ stdout: alone.output.stdout, stderr: "", code: 0 });
  });

  it.each([
    ["throw", "out of luck"],
    ["exit", "worker exited with code: 7"],
  ])("says so if a worker loses its rows: %s", async (FAULT, reason) => {
    const stderr = `quadkit: the sweep is incomplete, because a worker thread failed: ${reason}\n`;
    expect((await quadkit(POWERS, { FAULT })).output).toMatchObject({ stderr, code: 1 });
  });

  it("stops its workers when the reader has gone", async () => {
    const child = start('"sin(k x^2)" 0 30 --sweep k=1:2:100000');
    const firstOutput = once(child.stdout, "data").then(([chunk]) => {
      child.stdout.destroy();
      return String(chunk);
    });
    const { output, workers, takenByWorkers } = await finish(child, firstOutput);
    expect({ ...output, workers }).toMatchObject({ stderr: "", code: 0, workers: 2 });
    expect(takenByWorkers).toBeLessThan(20_000);
  });
});

describe.runIf(process.platform === "linux")("a long sweep with its address space limited", () => {
  it.each([
    [1.5, "neither WebAssembly nor a worker", 0],
    [11.5, "workers, or WebAssembly and nothing else", 2],
    [14, "the WebAssembly of one thread", 0],
  ])("to %d GB, which hold %s, writes every row", async (gigabytes, _, workers) => {
    const command = [process.execPath, "--require", machine, BUILT_COMMAND, ...words(POWERS)];
    const run = await finish(
      spawn("sh", ["-c", `ulimit -v ${gigabytes * 1e6} && exec "$@"`, "sh", ...command]),
    );
    expect(run).toMatchObject({ output: { stderr: "", code: 0 }, workers });
    const rows = run.output.stdout.trim().split("\n").slice(1);
    expect(rows).toHaveLength(600);
    for (const [k, value] of rows.map((row) => row.split(",").map(Number)))
      expect(value * (k + 1)).toBeCloseTo(1, 7);
  });
});

it("starts no worker for a sweep that takes no time", async () => {
  const { output, workers } = await quadkit(POWERS, { CLOCK_RATE: "0" });
  expect({ code: output.code, workers }).toEqual({ code: 0, workers: 0 });
});
