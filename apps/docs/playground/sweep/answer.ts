import {
  CLAIM,
  COLUMNS,
  csvRows,
  formatValue,
  ProblemError,
  type Row,
  readGrid,
  readSweep,
  Scope,
  type Sweep,
  type SweepText,
} from "@quadkit/workbench";
import { readEquationSweep } from "@quadkit/workbench/equation";
import { parseMultiplePart, readMultipleSweep } from "@quadkit/workbench/multiple";
import { drawSpacedSweep } from "@quadkit/workbench/picture";
import { writeCommand } from "../code/command.js";
import { writeSweepScript } from "../code/script.js";
import { type Form, toSweepText } from "../form.js";
import { toMistake } from "../mistake.js";
import { type Posed, pose } from "../pose.js";
import type { Mistake } from "../protocol.js";
import { document, toSource } from "../svg.js";
import { IN_FIELDS, withField } from "../wording.js";
import type { SweepOutcome, SweepQuestion } from "./protocol.js";

/** The rows so far are sent this often, or less often if drawing them would take a large share of the time. */
const REPORT_EVERY_MILLISECONDS = 300;
const WORK_PER_DRAWING = 5;

const MOST_FAILURES_LISTED = 5;

/** A sweep with the rows that have been computed. */
interface Run {
  readonly key: string;
  readonly posed: Posed;
  readonly text: SweepText;
  readonly sweep: Sweep;
  readonly rows: Row[];
}

/** Kept so that a new width only draws again. */
let latest: Run | undefined;

/** Computes a sweep, as the command does. `onProgress` gets the rows so far of one that takes long. */
export function answerSweep(
  { form, key, width }: SweepQuestion,
  onProgress?: (partial: SweepOutcome) => void,
): SweepOutcome | Mistake {
  try {
    const run = latest?.key === key ? latest : { key, ...open(form), rows: [] };
    latest = run;
    const { sweep, rows } = run;
    let nextReport = performance.now() + REPORT_EVERY_MILLISECONDS;
    while (rows.length < sweep.count) {
      rows.push(inFields(sweep.row(rows.length)));
      const now = performance.now();
      if (now < nextReport || rows.length === sweep.count) continue;
      onProgress?.(describe(run, width));
      const drawn = performance.now();
      nextReport = drawn + Math.max(REPORT_EVERY_MILLISECONDS, WORK_PER_DRAWING * (drawn - now));
    }
    return describe(run, width);
  } catch (error) {
    if (error instanceof ProblemError) return toMistake(error);
    throw error;
  }
}

function open(form: Form): Pick<Run, "posed" | "text" | "sweep"> {
  const text = toSweepText(form);
  if (!text) throw new ProblemError("sweep", "Give the parameter a name.");
  const [posed, sweep] = pose(form, (problem) => readAnySweep(problem, text), text.name);
  if ([...COLUMNS, ...("equation" in posed.text ? [CLAIM.name] : [])].includes(text.name))
    throw new ProblemError(
      "sweep",
      `"${text.name}" is a column of the CSV. Give the parameter another name.`,
    );
  // On the command line, a colon parts the start, the end and the count.
  if (Object.values(text).join().includes(":"))
    throw new ProblemError(
      "sweep",
      "Its values cannot hold a condition. Put that in a parameter of its own.",
    );
  return { posed, text, sweep };
}

function readAnySweep(problem: Posed["text"], sweep: SweepText): Sweep {
  if ("equation" in problem) return readEquationSweep(problem, sweep, parseMultiplePart, IN_FIELDS);
  return "over" in problem
    ? readMultipleSweep(problem, sweep, IN_FIELDS)
    : readSweep(problem, sweep, IN_FIELDS);
}

/** Words the mistake of a row that has no integral to try. */
const inFields = ({ mistake, ...row }: Row): Row =>
  mistake ? { ...row, message: withField(toMistake(mistake)) } : row;

function describe({ key, posed, text, sweep, rows }: Run, width: number): SweepOutcome {
  const { name, count, hasClaims } = sweep;
  const failures = rows.filter(({ status }) => status !== "ok");
  const format = csvRows(name, formatValue, hasClaims ? CLAIM : undefined);
  const values = readGrid(new Scope(posed.text.parameters, name), text);
  return {
    kind: "sweep",
    key,
    isPartial: rows.length < count,
    name,
    count,
    done: rows.length,
    failed: failures.length,
    disputed: rows.filter(({ claim }) => claim === "differs").length,
    failures: failures
      .slice(0, MOST_FAILURES_LISTED)
      .map(({ at, status, message }) => ({ at, status, message })),
    picture: toSource(drawSpacedSweep(text, rows, { document, width })),
    csv: new Blob([format.opening, rows.map((row) => format.line(row, false)).join("")], {
      type: "text/csv",
    }),
    code: writeSweepScript(
      posed.text,
      text,
      values,
      failures.some(({ status }) => status === "invalid"),
    ),
    command: writeCommand(posed, text),
  };
}
