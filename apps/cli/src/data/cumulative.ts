import { csvLine, type TableProblem } from "@quadkit/workbench";
import { axisNames, type Data, runningIntegral } from "@quadkit/workbench/data";
import { toJson } from "../json.js";
import type { Terminal } from "../terminal.js";

/** The output is written in pieces of this many characters, so that memory does not grow with it. */
const PIECE = 1 << 16;

export async function writeCumulative(
  data: Data,
  problem: TableProblem,
  json: boolean,
  terminal: Terminal,
): Promise<void> {
  const names = axisNames(data);
  let unwritten = json ? "[" : csvLine([names.x, `integral of ${names.y}`].map(asText));
  let separator = "";
  for (const [x, integral] of runningIntegral(data, problem)) {
    unwritten += json ? `${separator}\n  ${toJson({ x, integral })}` : `${x},${integral}\n`;
    separator = ",";
    if (unwritten.length < PIECE) continue;
    await terminal.answer(unwritten);
    if (terminal.closed) return;
    unwritten = "";
  }
  await terminal.answer(json ? `${unwritten}\n]\n` : unwritten);
}

/** Keeps a spreadsheet from running a name as a formula, also where it splits the line at semicolons. */
export function asText(name: string): string {
  return name.replace(/(^|;)(?=[\s"]*[-+=@＝＋－＠])/g, "$1'");
}
