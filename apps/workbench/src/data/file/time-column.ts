import { cellAt, DataError, excerpt } from "../data-error.js";
import { DATE_ORDERS, type DateOrder } from "../settings.js";
import { readStamp, type Stamp, wholeSeconds } from "./timestamps.js";

/** The moment from which x counts its seconds, and how the file writes its dates. */
export interface Epoch {
  readonly cell: string;
  readonly stamp: Stamp;
  readonly order: DateOrder;
}

const WHEN = {
  dmy: "If the day comes first",
  mdy: "If the month comes first",
  ymd: "If the year comes first",
};

export function secondsSince({ stamp: origin, order }: Epoch, stamp: Stamp): number {
  return wholeSeconds(stamp, order) - wholeSeconds(origin, order) + (stamp.fraction - origin.fraction);
}

/** Gathers timestamps as seconds from the first, in each order of day and month that fits them all. */
export class TimeColumn {
  private readings: { epoch: Epoch; values: number[] }[] = [];
  private firstLine = 0;

  constructor(
    private readonly column: number,
    private readonly given: DateOrder | undefined,
  ) {}

  read(cell: string): Stamp | undefined {
    return readStamp(cell);
  }

  add(stamp: Stamp, cell: string, line: number): void {
    if (this.readings.length === 0) {
      this.firstLine = line;
      this.readings = this.ordersFor(stamp, cell).map((order) => ({
        epoch: { cell, stamp, order },
        values: [],
      }));
    }
    const first = this.readings[0].epoch;
    const unlike = differenceBetween(stamp, first.stamp);
    if (unlike) {
      throw new DataError(
        `${cellAt(line, this.column, cell)} differs in ${unlike} from ${excerpt(first.cell)} on line ${this.firstLine}. Write them alike.`,
      );
    }
    let fitsAll = true;
    for (const { epoch, values } of this.readings) {
      const seconds = secondsSince(epoch, stamp);
      values.push(seconds);
      if (Number.isNaN(seconds)) fitsAll = false;
    }
    if (fitsAll) return;
    this.readings = this.readings.filter(({ values }) => !Number.isNaN(values.at(-1)));
    if (this.readings.length > 0) return;
    const how = stamp.order ? "" : ` in the order ${first.order}`;
    throw new DataError(
      `${cellAt(line, this.column, cell)} is not a date of the calendar${how}. Correct the cell.`,
    );
  }

  finish(): { values: Float64Array; epoch: Epoch } {
    const [{ epoch, values }, ...others] = this.readings;
    // Within one day, the order makes no difference.
    if (others.some((other) => other.values.some((value, i) => value !== values[i]))) {
      throw new DataError(
        `${cellAt(this.firstLine, this.column, epoch.cell)} and the dates below it do not show which number is the day.`,
        this.readings.map(({ epoch: { order } }) => ({
          when: WHEN[order],
          setting: "dateOrder",
          value: order,
        })),
      );
    }
    return { values: Float64Array.from(values), epoch };
  }

  private ordersFor({ date, order, shortYear }: Stamp, cell: string): readonly DateOrder[] {
    if (!date || order) return ["ymd"];
    if (this.given) return [this.given];
    if (shortYear) return DATE_ORDERS;
    // Nobody who writes a date with points puts the month first.
    return /^\d+\./.test(cell) ? ["dmy"] : ["dmy", "mdy"];
  }
}

/** What keeps two timestamps from being compared. */
export function differenceBetween(stamp: Stamp, origin: Stamp): string | undefined {
  if (stamp.zoned !== origin.zoned) return "having a time zone or not";
  if (!stamp.date !== !origin.date) return "having a date or not";
  return !stamp.order && origin.order ? "the form of its date" : undefined;
}
