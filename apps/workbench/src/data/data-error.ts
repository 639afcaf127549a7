import { type FileSettings, MOST_FILE_ROWS } from "./settings.js";

/** A setting that lets the reading go on, and the case in which it is the right one. */
export interface Cure {
  /** Begins a sentence, as in "If the day comes first". */
  readonly when: string;
  readonly setting: keyof FileSettings;
  /** Absent for a switch. */
  readonly value?: string;
  /** Whether `value` is only a letter for what the user must supply. */
  readonly isOpen?: boolean;
}

/** A file is broken or ambiguous. The cures are kept apart, since a command has flags and a form has fields. */
export class DataError extends Error {
  override readonly name = "DataError";

  constructor(
    message: string,
    readonly cures: readonly Cure[] = [],
  ) {
    super(message);
  }
}

export const GAP_CURES: readonly Cure[] = [
  { when: "To leave out such rows and bridge the gaps", setting: "skipMissing" },
  { when: "To leave the gaps out of the area", setting: "omitGaps" },
];

/** A message and its cures, of which `instruct` words the action. */
export function withCures(
  { message, cures }: Pick<DataError, "message" | "cures">,
  instruct: (cure: Cure) => string,
): string {
  return [message, ...cures.map((cure) => `${cure.when}, ${instruct(cure)}.`)].join(" ");
}

export function tooLarge(mostBytes: number): DataError {
  return new DataError(
    `It is larger than the limit of ${mostBytes / 1e6} MB. Split it, and add up the parts.`,
  );
}

export function tooManyRows(): DataError {
  return new DataError(`It has more than ${MOST_FILE_ROWS} rows. Split it, and add up the parts.`);
}

/** What `attempt` gives, or nothing if it refuses the file. */
export function unlessRefused<Value>(attempt: () => Value): Value | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
}

/** Of the columns or the tables in one message. */
export const MOST_LISTED = 12;
const LONGEST_EXCERPT = 50;

/** Text from a file on one line, without the control characters that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[\s\p{C}]+/gu, " ").trim();
}

export function excerpt(text: string): string {
  const letters = [...printable(text.slice(0, 20 * LONGEST_EXCERPT))];
  return `"${letters.slice(0, LONGEST_EXCERPT).join("")}${letters.length > LONGEST_EXCERPT ? "…" : ""}"`;
}

/** Where a cell is, and what it holds. `column` counts from 0. */
export function cellAt(line: number, column: number, cell: string): string {
  return `Line ${line}, column ${column + 1}: ${cell === "" ? "the empty cell" : excerpt(cell)}`;
}
