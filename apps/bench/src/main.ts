import { parseArgs } from "node:util";
import { constants } from "./constants.js";
import { cubatureScore } from "./cubature-score.js";
import { cubatureSpeed } from "./cubature-speed.js";
import { data } from "./data.js";
import { field } from "./field.js";
import { overhead } from "./overhead.js";
import { peers } from "./peers.js";
import { quadpack } from "./quadpack.js";
import { reliability } from "./reliability.js";
import type { Report, Request } from "./report.js";
import { scaling } from "./scaling.js";
import { speed } from "./speed.js";
import { sweeps } from "./sweeps.js";

type Benchmark = (request: Request) => Report | Promise<Report>;

const TIMED = { speed, overhead, sweeps, peers, scaling, data, "cubature-speed": cubatureSpeed };
const SCORES = {
  quadpack,
  "quadpack-compiled": (request: Request) => quadpack(request, "formula"),
  reliability,
  field,
  cubature: cubatureScore,
  constants,
};
const BENCHMARKS = new Map<string, Benchmark>(Object.entries({ ...SCORES, ...TIMED }));
const USAGE = `usage: npm run bench -- NAME... [--only a,b] [--cases FILE]... [--search] [--verbose]
NAME is one of ${[...BENCHMARKS.keys()].join(", ")}, or all for the timed ones`;

function print(name: string, { tables, details, summary, missed }: Report, verbose: boolean): void {
  for (const { title, rows } of tables) {
    console.log(`\n${name}: ${title}`);
    console.table(rows);
  }
  if (verbose) for (const line of details) console.log(line);
  console.log(`${name}: ${summary}${missed.length > 0 ? `; MISSED: ${missed.join(", ")}` : ""}`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: "string" },
      cases: { type: "string", multiple: true },
      search: { type: "boolean" },
      verbose: { type: "boolean" },
    },
  });
  const names = positionals.flatMap((name) => (name === "all" ? Object.keys(TIMED) : name));
  const chosen = names.map((name) => {
    const run = BENCHMARKS.get(name);
    if (!run) throw new Error(`unknown benchmark "${name}"\n${USAGE}`);
    return { name, run };
  });
  if (chosen.length === 0) throw new Error(USAGE);
  for (const { name, run } of chosen) {
    const report = await run({ only: values.only?.split(","), cases: values.cases, search: values.search });
    print(name, report, values.verbose ?? false);
    if (report.missed.length > 0) process.exitCode = 1;
  }
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
