import type { DateOrder } from "../settings.js";

/** A date, a time of day, or both, as written. */
export interface Stamp {
  /** The three numbers of the date, in the order of `order` or, if that is unknown, of the cell. */
  readonly date?: readonly [number, number, number];
  readonly order?: DateOrder;
  /** Whether the date lacks a year of four digits, so that any of its numbers may be the year. */
  readonly shortYear?: boolean;
  /** Whole seconds since midnight, in UTC if it is `zoned`. */
  readonly seconds: number;
  /** Kept apart, since a count of seconds since 1970 has no room for it. */
  readonly fraction: number;
  readonly zoned: boolean;
}

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const NUMERIC_DATE = /^(\d{4}|\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d?)(?:$|[T_]|,?\s+)/i;
const DAY_THEN_NAME = /^(?<day>\d\d?)[- ](?<name>[a-z]{3,9})\.?[- ](?<year>\d{4}|\d\d)(?:$|,?\s+)/i;
const NAME_THEN_DAY = /^(?<name>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})(?:$|,?\s+)/i;
const CLOCK =
  /^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?\s*(?:([ap])m)?\s*(?:(Z|UTC|GMT)?(?:([-+−])([01]\d)(?::?([0-5]\d))?)?)$/i;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)(.*))?$/;

export function readStamp(cell: string): Stamp | undefined {
  const [, year, month, day, hour, minute, second, rest] = COMPACT.exec(cell) ?? [];
  if (year) return readStamp(`${year}-${month}-${day}${hour ? `T${hour}:${minute}:${second}${rest}` : ""}`);

  const calendar = readDate(cell);
  // Alone, 10:30 may be hours and minutes, or minutes and seconds.
  if (!calendar) return /^\d+:\d+:/.test(cell) ? readClock(cell) : undefined;
  const clock = readClock(cell.slice(calendar.length) || "0:00");
  if (!clock) return undefined;
  const { date, order, shortYear } = calendar;
  return { date, order, shortYear, seconds: clock.seconds, fraction: clock.fraction, zoned: clock.zoned };
}

function readDate(
  cell: string,
): (Pick<Stamp, "date" | "order" | "shortYear"> & { length: number }) | undefined {
  const numeric = NUMERIC_DATE.exec(cell);
  if (numeric) {
    const [{ length }, first, , second, third] = numeric;
    const order = first.length === 4 ? "ymd" : undefined;
    if (!order && third.length === 1) return undefined;
    return { date: [+first, +second, +third], order, shortYear: !order && third.length < 4, length };
  }
  const named = DAY_THEN_NAME.exec(cell) ?? NAME_THEN_DAY.exec(cell);
  if (!named?.groups) return undefined;
  const { day, name, year } = named.groups;
  const month = MONTHS.findIndex((each) => each.startsWith(name.toLowerCase())) + 1;
  return month > 0 ? { date: [+year, month, +day], order: "ymd", length: named[0].length } : undefined;
}

function readClock(text: string): Stamp | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [, hour, minute, second = "0", fraction = "0", half, utc, sign, zoneHours = "0", zoneMinutes = "0"] =
    match;
  if (+hour > (half ? 12 : 24)) return undefined;
  const hours = half ? (+hour % 12) + (half.toLowerCase() === "p" ? 12 : 0) : +hour;
  const offset = (sign === "+" ? 60 : -60) * (60 * +zoneHours + +zoneMinutes);
  return {
    seconds: 3600 * hours + 60 * +minute + +second - offset,
    fraction: Number(`0.${fraction}`),
    zoned: (utc ?? sign) !== undefined,
  };
}

/** Whole seconds since 1970, with an unordered date read in `order`; NaN if there is no such day. */
export function wholeSeconds({ date, order: own, seconds }: Stamp, order: DateOrder): number {
  if (!date) return seconds;
  const letters = own ?? order;
  const written = date[letters.indexOf("y")];
  const month = date[letters.indexOf("m")];
  const day = date[letters.indexOf("d")];
  // POSIX's rule for a year of two digits.
  const year = written >= 100 ? written : written + (written < 69 ? 2000 : 1900);
  const midnight = Date.UTC(year, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || midnight < Date.UTC(year, month, 1));
  return exists ? midnight / 1000 + seconds : Number.NaN;
}
