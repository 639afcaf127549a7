import { cellsOf, columnsWith, csvLine, ProblemError, type TableText } from "@quadkit/workbench";
import {
  describeGroups,
  formatTableValue,
  type GroupResult,
  type Groups,
  meaningOfError,
  solveGroups,
} from "@quadkit/workbench/data";
import { toJson } from "../json.js";
import type { Request } from "../request.js";
import { INTERPOLATION_ERROR } from "../rows.js";
import type { Terminal } from "../terminal.js";
import { explainMistake, UsageError } from "../wording.js";
import { asText } from "./cumulative.js";

/** Prints one integral for each group, and tells whether all are `ok`. */
export async function runGroups(
  request: Request,
  groups: Groups,
  text: Omit<TableText, "data">,
  terminal: Terminal,
): Promise<boolean> {
  for (const line of describeGroups(groups, text)) terminal.remark(line);
  const results = solveInFlags(groups, text);
  await terminal.answer(format(request, results, groups.by?.name || "group", text));
  const failed = results.filter(({ status }) => status !== "ok");
  if (failed.length > 0) {
    const [{ group, message }] = failed;
    terminal.remark(
      `${failed.length} of ${results.length} groups failed, first ${JSON.stringify(group)}: ${message}`,
    );
  }
  terminal.remark(meaningOfError(text));
  return failed.length === 0;
}

function solveInFlags(groups: Groups, text: Omit<TableText, "data">): GroupResult[] {
  const explain = (mistake: ProblemError): string =>
    explainMistake(mistake, { ...text, data: groups.groups[0].data });
  try {
    return solveGroups(groups, text).map(({ mistake, ...result }) =>
      mistake ? { ...result, message: explain(mistake) } : result,
    );
  } catch (error) {
    throw error instanceof ProblemError ? new UsageError(explain(error)) : error;
  }
}

function format(
  { json, valueOnly }: Request,
  results: readonly GroupResult[],
  name: string,
  { weight }: Pick<TableText, "weight">,
): string {
  if (json) return `[\n${results.map((result) => `  ${toJson(result)}`).join(",\n")}\n]\n`;
  if (valueOnly) return results.map((result) => `${formatTableValue(result, weight)}\n`).join("");
  // A negative number is no formula.
  const label = (group: string): string => (Number.isFinite(Number(group)) ? group : asText(group));
  const extra = weight && INTERPOLATION_ERROR;
  const rows = results.map((result) => [
    label(result.group),
    ...cellsOf(result, formatTableValue(result, weight), extra),
  ]);
  return [[asText(name), ...columnsWith(extra)], ...rows].map(csvLine).join("");
}
