import { asRead, CLAIM, csvRows, type Row, sweepWarning } from "@quadkit/workbench";
import type { Request } from "./request.js";
import { INTERPOLATION_ERROR, jsonRows, valueRows } from "./rows.js";
import { computeRows } from "./sweep/compute-rows.js";
import { type Job, openSweep } from "./sweep/job.js";
import type { Terminal } from "./terminal.js";

/** Rows are written, and progress is shown, this often. A quick sweep ends before the first time. */
const REPORT_EVERY_MS = 250;

/** Computes and prints a sweep, and tells whether every row is `ok`. */
export async function runSweep(
  request: Request,
  job: Job,
  terminal: Terminal,
  formatValue?: (row: Row) => string,
): Promise<boolean> {
  const sweep = await openSweep(job);
  const { problem } = job;
  if (!("data" in problem) && terminal.isWatched) {
    const { text } =
      "equation" in problem
        ? (await import("@quadkit/workbench/equation")).equationAsRead(problem, sweep.name)
        : asRead(problem, sweep.name);
    terminal.showReading(() => `${text}, for ${describeValues(job.sweep, sweep.count)}`);
  }
  const warning = sweepWarning(job.sweep, problem.parameters);
  if (warning) terminal.remark(`--sweep: ${warning}`);
  const isWeightedTable = "data" in problem && problem.weight !== undefined;
  const format = request.json
    ? jsonRows(sweep.name)
    : request.valueOnly
      ? valueRows(formatValue)
      : csvRows(
          sweep.name,
          formatValue,
          sweep.hasClaims ? CLAIM : isWeightedTable ? INTERPOLATION_ERROR : undefined,
        );
  const plotted: Row[] = [];
  let done = 0;
  let failed = 0;
  let firstFailure: Row | undefined;
  const disputed: number[] = [];
  let unwritten = format.opening;
  let lastReport = Date.now();

  for await (const row of computeRows(sweep, job)) {
    unwritten += format.line(row, ++done === sweep.count);
    if (request.plot !== undefined) plotted.push(row);
    if (row.status !== "ok" && failed++ === 0) firstFailure = row;
    if (row.claim === "differs") disputed.push(row.at);
    if (Date.now() - lastReport < REPORT_EVERY_MS) continue;

    await terminal.answer(unwritten);
    if (terminal.closed && request.plot === undefined) break;
    terminal.progress(`${done} of ${sweep.count} rows`);
    unwritten = "";
    lastReport = Date.now();
  }
  await terminal.answer(unwritten + format.closing);

  if (firstFailure) {
    const { at, message } = firstFailure;
    terminal.remark(`${failed} of ${done} rows failed, first at ${sweep.name} = ${at}: ${message}`);
  }
  if (disputed.length > 0)
    terminal.remark(
      `the claim differs in ${disputed.length} of ${done} rows, first at ${sweep.name} = ${disputed[0]}`,
    );
  if (request.plot !== undefined) {
    const { plotSweep } = await import("./plot.js");
    await plotSweep(request.plot, job.problem, job.sweep, plotted);
  }
  return failed === 0;
}

function describeValues(sweep: Job["sweep"], count: number): string {
  if ("list" in sweep) return `${sweep.name} = ${sweep.list}`;
  return `${count} value${count === 1 ? "" : "s"} of ${sweep.name} from ${sweep.from} to ${sweep.to}`;
}
