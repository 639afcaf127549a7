import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { brief, type Report, unmet } from "./report.js";

const COMMAND = fileURLToPath(new URL("../../cli/dist/main.js", import.meta.url));
const MILLION = 1_000_000;
const ROUNDS = 3;

/** "About ten times", with room for the steps in which a heap grows. */
const MOST_GROWTH = 13;

const READ_AND_PARSE = `
const xs = [], ys = [];
for (const line of require("node:fs").readFileSync(process.argv[1], "utf8").split("\\n")) {
  const comma = line.indexOf(",");
  xs.push(Number(line.slice(0, comma)));
  ys.push(Number(line.slice(comma + 1)));
}`;
const REPORT_MEMORY =
  'process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));';

interface Run {
  readonly seconds: number;
  readonly megabytes: number;
  readonly output: string;
}

/** The command on a million rows, beside Node's reading and parsing them, and on ten times as many. */
export function dataFile(): Report {
  const folder = mkdtempSync(join(tmpdir(), "quadkit-bench-"));
  try {
    const probe = join(folder, "probe.cjs");
    writeFileSync(probe, REPORT_MEMORY);
    const [small, large] = [1, 10].map((millions) => writeSine(folder, millions));
    const contenders = [
      ["-e", READ_AND_PARSE, small],
      ...[small, large].map((file) => [COMMAND, "--data", file, "--json"]),
    ];
    const rounds = Array.from({ length: ROUNDS }, () =>
      contenders.map((args) => runNode(["--require", probe, ...args])),
    );
    const [node, one, ten] = contenders.map(
      (_, i) => rounds.map((round) => round[i]).sort((p, q) => p.seconds - q.seconds)[0],
    );

    const row = (what: string, file: string, { seconds, megabytes }: Run) => ({
      what,
      "file, MB": brief(statSync(file).size / 1e6),
      seconds: brief(seconds),
      "memory, MB": brief(megabytes),
    });
    const rows = [
      row("Node, 1e6 rows", small, node),
      row("quadkit, 1e6 rows", small, one),
      row("quadkit, 1e7 rows", large, ten),
    ];
    const [ratio, time, memory] = [
      one.seconds / node.seconds,
      ten.seconds / one.seconds,
      ten.megabytes / one.megabytes,
    ].map(brief);
    const isRight = ({ output }: Run, rows: number): boolean =>
      Math.abs(JSON.parse(output).value - (1 - Math.cos((rows - 1) / 1000))) < 1e-4;
    return {
      tables: [{ title: "a CSV file", rows }],
      details: [],
      summary: `a million rows take ${ratio}× Node's time, and ten million ${time}× the time and ${memory}× the memory of one`,
      missed: unmet({
        "the right integrals": isRight(one, MILLION) && isRight(ten, 10 * MILLION),
        "under 3× Node's time": ratio < 3,
        "linear time": time < MOST_GROWTH,
        "linear memory": memory < MOST_GROWTH,
      }),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function writeSine(folder: string, millions: number): string {
  const path = join(folder, `${millions}.csv`);
  writeFileSync(path, "t,y\n");
  for (let block = 0; block < millions; block++) {
    const xs = Array.from({ length: MILLION }, (_, i) => (block * MILLION + i) / 1000);
    appendFileSync(path, xs.map((x) => `${x.toFixed(3)},${Math.sin(x).toFixed(8)}\n`).join(""));
  }
  return path;
}

function runNode(args: readonly string[]): Run {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  if (status !== 0) throw new Error(`a run of the data benchmark failed: ${output[2]}`);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(output[3]) / 1000,
    output: output[1] ?? "",
  };
}
