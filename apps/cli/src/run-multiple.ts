import { asRead, formatValue, type MultipleText } from "@quadkit/workbench";
import { readMultiple, solveMultiple } from "@quadkit/workbench/multiple";
import { toJson } from "./json.js";
import { formatResult } from "./report.js";
import type { Request } from "./request.js";
import type { Terminal } from "./terminal.js";
import { IN_FLAGS } from "./wording.js";

/** Progress is shown this often. A quick integral ends before the first time. */
const REPORT_EVERY_MS = 500;

/** Computes and prints one integral given with `--over`, and tells whether its status is `ok`. */
export async function runMultiple(
  request: Request,
  text: MultipleText,
  terminal: Terminal,
): Promise<boolean> {
  const problem = readMultiple(text);
  const reading = asRead(text);
  terminal.showReading(() => reading.text);
  const { outlines, caveat, ...result } = solveMultiple(problem, {
    outlines: request.plot !== undefined,
    onProgress: terminal.isWatched ? progressOn(terminal) : undefined,
    vocabulary: IN_FLAGS,
  });

  if (request.json) await terminal.answer(`${toJson({ ...result, asRead: reading }, 2)}\n`);
  else await terminal.answer(request.valueOnly ? `${formatValue(result)}\n` : formatResult(result));
  if (result.diagnosis ?? caveat) terminal.remark(result.message);

  if (request.plot !== undefined) {
    const { plotMultiple } = await import("./plot.js");
    await plotMultiple(request.plot, text, problem, { ...result, outlines });
  }
  return result.status === "ok";
}

function progressOn(terminal: Terminal): (evaluations: number) => void {
  let lastReport = Date.now();
  return (evaluations) => {
    if (Date.now() - lastReport < REPORT_EVERY_MS) return;
    terminal.progress(`${evaluations} evaluations so far`);
    lastReport = Date.now();
  };
}
