import type { Decimal, FileSettings } from "../../settings.js";
import type { Columns, Readings } from "../block.js";
import type { Lines } from "../lines.js";
import { readNumber } from "../values/numbers.js";
import { assumptions } from "./assumptions.js";
import { type Plan, readBody } from "./body.js";
import { type Dialect, MOST_LINES_IN_A_ROW, nextEntry } from "./entries.js";
import { findHeaders } from "./header.js";
import { findLayout } from "./layout.js";
import { NumberColumn } from "./number-column.js";
import { Skipped } from "./skipped.js";
import { TimeColumn } from "./time-column.js";

interface Circumstances {
  readonly dialect: Dialect;
  /** No line up to this one is a row. */
  readonly preface: number;
  readonly settings: FileSettings;
  /** Those of the first table in the file, whose names serve a later one that has none. */
  readonly inherited: Columns | undefined;
  readonly notes: readonly string[];
}

/** A cell such as 5,5% is no number, but still shows the decimal mark. */
const SIGN_AFTER_NUMBER = /\s?[%€]$/;

/** Finds the rows and the names of the one table in `lines`. */
export function openColumns(
  lines: Lines,
  { dialect, preface, settings, inherited, notes }: Circumstances,
): Columns {
  const layout = findLayout(lines, dialect, preface);
  const own = findHeaders(layout, settings);
  const inherits = own.length === 0 && inherited?.sample[0].cells.length === layout.rows[0].cells.length;
  const headers = inherits ? inherited.headers : own;
  const header = headers.at(0);
  let linesAt: ((line: number) => Lines) | undefined;
  return {
    headers,
    sample: layout.rows,
    numeric: layout.numeric,
    margin: layout.span.from,
    hasSummary: layout.hasSummary,
    read(choice) {
      const body = lines.copy();
      const above = new Skipped("line", "above the table");
      for (const entry of layout.preamble) {
        nextEntry(body, dialect);
        if (entry.line !== header?.line) above.add(entry);
      }
      const plan = { layout, header, choice, settings };
      const readings = readRows(body, plan);
      return {
        ...readings,
        notes: [...above.describe(), ...readings.notes, ...notes],
        assumptions: assumptions(plan, readings),
      };
    },
    rowAt(line) {
      linesAt ??= lines.index(MOST_LINES_IN_A_ROW + 1);
      return nextEntry(linesAt(line), dialect) ?? { line, text: "", cells: [] };
    },
  };
}

function readRows(lines: Lines, plan: Plan): Readings {
  const { choice, settings, layout } = plan;
  const time =
    choice.x !== undefined && choice.isTime ? new TimeColumn(choice.x, settings.dateOrder) : undefined;
  const x = choice.x === undefined || time ? undefined : new NumberColumn(choice.x, settings.decimal, true);
  const y = new NumberColumn(choice.y, settings.decimal);
  const { notes, ...body } = readBody<unknown, unknown>(lines, plan, time ?? x, y);

  // The other axis has been read in full, so it outweighs the columns of which only the first rows are known.
  const elsewhere = marksBeside(plan);
  const finish = (column: NumberColumn, other?: NumberColumn): Float64Array =>
    column.finish(other?.mark ? new Set([other.mark]) : elsewhere, layout.dialect.delimiter);
  const { values, epoch } = time?.finish() ?? {
    values: x ? finish(x, y) : new Float64Array(body.lines.length),
  };
  const ys = finish(y, x);
  const decimal = x?.mark ?? y.mark ?? (elsewhere.size === 1 ? [...elsewhere][0] : undefined);
  return { ...body, xs: values, ys, epoch, decimal, notes: [...notes, ...(x?.notes ?? []), ...y.notes] };
}

/** The decimal marks that the columns other than x and y leave no doubt of. */
function marksBeside({ layout, choice }: Plan): Set<Decimal> {
  const others = layout.numeric.filter((i) => i !== choice.x && i !== choice.y);
  const spellings = layout.rows.flatMap(({ cells }) => [
    ...others.map((i) => readNumber(cells[i] ?? "")),
    ...cells
      .filter((cell) => SIGN_AFTER_NUMBER.test(cell))
      .map((cell) => readNumber(cell.replace(SIGN_AFTER_NUMBER, ""))),
  ]);
  return new Set(
    spellings.flatMap((spelling) => (spelling?.mark && !spelling.ambiguous ? [spelling.mark] : [])),
  );
}
