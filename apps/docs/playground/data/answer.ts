import { asRead, type FileSettings, formatError, ProblemError, type TableText } from "@quadkit/workbench";
import {
  axisNames,
  DataError,
  describeGroups,
  describeTable,
  formatTableValue,
  type Groups,
  meaningOfError,
  readTable,
  readWithPreview,
  solveGroups,
  solveTable,
} from "@quadkit/workbench/data";
import { drawTable, type Span, startingWindowOfTable } from "@quadkit/workbench/picture";
import { filled, toProblemText } from "../form.js";
import { toMistake } from "../mistake.js";
import { document, toSource } from "../svg.js";
import { fitWindow } from "../view.js";
import { TEXTS } from "./form.js";
import type { DataAnswer, DataOutcome, DataQuestion, GroupsOutcome } from "./protocol.js";

export function answerData(question: DataQuestion): DataAnswer {
  const typed = Object.fromEntries(TEXTS.map((name) => [name, filled(question.settings[name] ?? "")]));
  const settings: FileSettings = { ...question.settings, ...typed };
  const { preview, read } = readWithPreview(question.source, settings);
  return { kind: "data", preview, result: integrate(read, question) };
}

/** A page with more rows than this is slow to draw, and of no use to read. */
const MOST_GROUPS_SHOWN = 1000;

function integrate(read: Groups | DataError, question: DataQuestion): DataAnswer["result"] {
  if (read instanceof DataError) return { kind: "mistake", reason: read.message, cures: read.cures };
  const { a, b, weight } = toProblemText(question.problem);
  const text = { interpolation: question.interpolation, a: filled(a), b: filled(b), weight };
  try {
    if (read.by) return integrateGroups(read, text);
    return integrateTable({ ...text, data: { ...read.groups[0].data, notes: read.notes } }, question);
  } catch (error) {
    if (error instanceof ProblemError) return toMistake(error);
    throw error;
  }
}

function integrateGroups(groups: Groups, text: Omit<TableText, "data">): GroupsOutcome {
  const { weight } = text;
  const results = solveGroups(groups, text);
  const cut = `only the first ${MOST_GROUPS_SHOWN} groups are shown; the command prints them all`;
  return {
    kind: "groups",
    columns: [
      groups.by?.name || "group",
      "value",
      "error",
      ...(weight ? ["error of interpolation"] : []),
      "status",
    ],
    rows: results
      .slice(0, MOST_GROUPS_SHOWN)
      .map((result) => [
        result.group,
        formatTableValue(result, weight),
        formatError(result.error),
        ...(weight ? [formatError(result.interpolationError ?? Infinity)] : []),
        result.message ? `${result.status}: ${result.message}` : result.status,
      ]),
    account: [
      ...describeGroups(groups, text),
      meaningOfError(text),
      ...(results.length > MOST_GROUPS_SHOWN ? [cut] : []),
    ],
  };
}

function integrateTable(text: TableText, question: DataQuestion): DataOutcome {
  const { data, weight } = text;
  const problem = readTable(text);
  const result = solveTable(problem);
  const { from, to } = problem.table;
  const range: Span = [Math.min(from, to), Math.max(from, to)];
  const rows = { ...data, names: axisNames(data) };
  const window = question.window ? fitWindow(question.window, range) : startingWindowOfTable(problem, rows);
  const picture = drawTable(problem, rows, { document, width: question.width, window });
  return {
    kind: "integral",
    // Declared, y stands for the measurements and is not taken for the variable.
    reading: asRead({ formula: "y", a: String(problem.a), b: String(problem.b), weight }, "y"),
    range,
    window,
    value: formatTableValue(result, weight),
    error: formatError(result.error),
    interpolationError:
      result.interpolationError === undefined ? undefined : formatError(result.interpolationError),
    status: result.status,
    account: [...describeTable(text), result.message],
    picture: toSource(picture),
  };
}
