import { type Row, readSweep, type SweepText } from "@quadkit/workbench";
import type { Request } from "./request.js";
import { csvRows, jsonRows } from "./rows.js";
import type { Terminal } from "./terminal.js";
import { explainMistake, inFlags } from "./wording.js";

/** Rows are written, and progress is shown, this often. A quick sweep ends before the first time. */
const REPORT_EVERY_MS = 250;

/** Computes and prints a sweep, and tells whether every row is `ok`. */
export async function runSweep(request: Request, text: SweepText, terminal: Terminal): Promise<boolean> {
  const sweep = readSweep(request.problem, text);
  const format = request.json ? jsonRows(sweep.name) : csvRows(sweep.name);
  const rows: Row[] = [];
  let unwritten = format.opening;
  let lastReport = Date.now();

  for (const row of sweep.rows()) {
    const message = row.mistake
      ? explainMistake(row.mistake, request.problem)
      : inFlags(row.message, request.problem);
    rows.push({ ...row, message });
    unwritten += format.line({ ...row, message }, rows.length === sweep.count);
    if (Date.now() - lastReport < REPORT_EVERY_MS) continue;

    await terminal.answer(unwritten);
    if (terminal.closed && request.plot === undefined) break;
    terminal.progress(`${rows.length} of ${sweep.count} rows`);
    unwritten = "";
    lastReport = Date.now();
  }
  await terminal.answer(unwritten + format.closing);

  const failed = rows.filter(({ status }) => status !== "ok");
  if (failed.length > 0) {
    const [{ at, message }] = failed;
    terminal.remark(
      `${failed.length} of ${rows.length} rows failed, first at ${sweep.name} = ${at}: ${message}`,
    );
  }
  if (request.plot !== undefined) {
    const { plotSweep } = await import("./plot.js");
    await plotSweep(request.plot, request.problem, sweep.name, rows);
  }
  return failed.length === 0;
}
