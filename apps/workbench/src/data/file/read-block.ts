import { type Cure, DataError, excerpt, unlessRefused } from "../data-error.js";
import type { Decimal, FileSettings } from "../settings.js";
import { type Choice, type Columns, cellOfX, cellsOf, pick, type Rows } from "./block.js";
import { chooseColumns } from "./choose-columns.js";
import { settingFor } from "./column-names.js";
import { OrderError } from "./order.js";
import { Arranger, type Series } from "./series.js";
import { type Epoch, unitName } from "./values/epoch.js";
import { readStamp } from "./values/timestamps.js";

export interface Column {
  /** From 1. */
  readonly number: number;
  /** Empty if the file gives none. */
  readonly name: string;
}

/** Two columns of a file, with x strictly rising or falling. It is plain data, which can go to another thread. */
export interface Data extends Series {
  /** Absent if only the step gives x. */
  readonly x?: Column;
  readonly y: Column;
  /** Present if x is timestamps. */
  readonly epoch?: Epoch;
  /** The decimal mark of the file, if it has one. */
  readonly decimal?: Decimal;
  /** What was skipped or assumed, a sentence for each. */
  readonly notes: readonly string[];
}

export interface Groups {
  readonly by?: Column;
  /** In the order of their first rows. Beside others, a group may have too few rows for an integral. */
  readonly groups: readonly { readonly name: string; readonly data: Data }[];
  readonly notes: readonly string[];
}

/** Each one costs another reading of the table. */
const MOST_GROUPINGS_TRIED = 3;

/** Chooses the columns of a table, reads them, and checks that x is in order. */
export function readBlock(columns: Columns, settings: FileSettings): Groups {
  const choice = chooseColumns(columns, settings);
  try {
    return readChosen(columns, choice, settings);
  } catch (error) {
    if (!(error instanceof OrderError) || choice.by !== undefined) throw error;
    const grouping = findGrouping(columns, choice, settings);
    throw grouping ? new OrderError(error.message, [grouping, ...error.cures]) : error;
  }
}

function readChosen(columns: Columns, choice: Choice, settings: FileSettings): Groups {
  if (settings.timeUnit && !choice.isTime)
    throw new DataError("x is not timestamps, so it keeps the unit that it has. Choose no unit of time.");
  const readings = columns.read(choice);
  refuseTooFew(readings);

  const describe = (i: number): Column => ({ number: i + 1, name: columns.headers[0]?.names[i] ?? "" });
  const arranger = new Arranger(columns, choice, settings);
  const arrange = (rows: Rows, origin: Epoch | undefined): Data => {
    const epoch = origin && { ...origin, unit: settings.timeUnit };
    const { usesX, ...series } = arranger.arrange(rows, epoch);
    const x = usesX && choice.x !== undefined ? describe(choice.x) : undefined;
    return { ...series, x, y: describe(choice.y), epoch: x && epoch, decimal: readings.decimal, notes: [] };
  };
  const groups = readings.groups
    ? [...readings.groups].map(([name, rows]) => ({
        name,
        data: arrange(...fromOwnEpoch(pick(readings, rows), readings.epoch, columns, choice)),
      }))
    : [{ name: "", data: arrange(readings, readings.epoch) }];
  const { data } = groups[0];
  if (!readings.groups) refuseTooFew(data);

  const notes = [...readings.notes];
  if (choice.index !== undefined) notes.push(`column ${choice.index + 1} is taken to number the rows`);
  if (data.epoch) notes.push(...describeEpoch(data.epoch, choice.by !== undefined));
  const by = choice.by === undefined ? undefined : describe(choice.by);
  return { by, groups, notes: [...notes, ...(readings.assumptions ?? []), ...arranger.notes] };
}

function refuseTooFew({ ys }: { readonly ys: Float64Array }): void {
  const first = ys.findIndex((y) => !Number.isNaN(y));
  if (first >= 0 && ys.subarray(first + 1).some((y) => !Number.isNaN(y))) return;
  throw new DataError(
    `It has ${first < 0 ? "no row" : "only one row"} with both x and y, and an integral needs two.`,
  );
}

/** Each group counts time from its own first row. */
function fromOwnEpoch(
  rows: Rows,
  epoch: Epoch | undefined,
  columns: Columns,
  choice: Choice,
): [Rows, Epoch | undefined] {
  const first = rows.xs.findIndex((x) => !Number.isNaN(x));
  if (!epoch || first < 0) return [rows, epoch];
  const cell = cellOfX(columns.rowAt?.(rows.lines[first]).cells ?? [], choice);
  const stamp = readStamp(cell) ?? epoch.stamp;
  return [
    { ...rows, xs: rows.xs.map((x) => x - rows.xs[first]) },
    { ...epoch, cell, stamp },
  ];
}

function describeEpoch(epoch: Epoch, isGrouped: boolean): string[] {
  const { cell, stamp } = epoch;
  const zone = stamp.zoned ? "" : "; with no time zone, a change of the clocks is not allowed for";
  const origin = isGrouped ? "the first row of each group" : excerpt(cell);
  const count = `x is in ${unitName(epoch)} from ${origin}${zone}`;
  if (!stamp.partial) return [count];
  const reading = stamp.date ? "the start of that month" : "hours and minutes, not minutes and seconds";
  return [count, `${excerpt(cell)} is read as ${reading}`];
}

/** A column by which the rows fall into groups that each have x in order. */
function findGrouping(columns: Columns, { x, y }: Choice, settings: FileSettings): Cure | undefined {
  const { sample, headers } = columns;
  const repeating = [...sample[0].cells.keys()].filter((i) => {
    const cells = cellsOf(sample, i);
    const isTaken = i === y || (i === x && settings.x !== undefined);
    return !isTaken && !cells.includes("") && 2 * new Set(cells).size <= cells.length;
  });
  // One that does not change in the first rows may still do so later.
  const isConstant = (i: number): number => Number(new Set(cellsOf(sample, i)).size === 1);
  const by = repeating
    .sort((i, j) => isConstant(i) - isConstant(j))
    .slice(0, MOST_GROUPINGS_TRIED)
    .map((i) => settingFor(i, headers))
    .find((typed) => {
      const tried = { ...settings, by: typed };
      return unlessRefused(() => readChosen(columns, chooseColumns(columns, tried), tried));
    });
  return by === undefined
    ? undefined
    : { when: "For one area for each group of rows", setting: "by", value: by };
}
