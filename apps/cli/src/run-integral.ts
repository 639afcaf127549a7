import { readProblem, solve } from "@quadkit/workbench";
import { toJson } from "./json.js";
import { formatIntervals, formatResult } from "./report.js";
import type { Request } from "./request.js";
import type { Terminal } from "./terminal.js";
import { inFlags } from "./wording.js";

/** The message of a success with nothing to add. */
const PLAIN_SUCCESS = "the tolerance is met";

/** Computes and prints one integral, and tells whether its status is `ok`. */
export async function runIntegral(request: Request, terminal: Terminal): Promise<boolean> {
  const problem = readProblem(request.problem);
  const solved = solve(problem);
  const result = { ...solved, message: inFlags(solved.message, request.problem) };

  if (request.json) {
    await terminal.answer(`${toJson(result, 2)}\n`);
  } else {
    await terminal.answer(formatResult(result));
    if (request.intervals) await terminal.answer(`\n${formatIntervals(result.intervals)}`);
  }
  if (result.message !== PLAIN_SUCCESS) terminal.remark(result.message);

  if (request.plot !== undefined) {
    const { plotIntegral } = await import("./plot.js");
    await plotIntegral(request.plot, request.problem, problem, result);
  }
  return result.status === "ok";
}
