export const DELIMITERS = ["tab", "semicolon", "bar", "comma", "space"] as const;
export type Delimiter = (typeof DELIMITERS)[number];

export const DECIMALS = ["point", "comma"] as const;
export type Decimal = (typeof DECIMALS)[number];

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const INTERPOLATIONS = ["linear", "pchip", "spline"] as const;
export type Interpolation = (typeof INTERPOLATIONS)[number];

/** The text must fit in one string, beside its bytes and its numbers. */
export const MOST_BYTES = 300e6;

/** How to read a file. What is left out is worked out from the file, or asked for if the file does not tell. */
export interface FileSettings {
  /** A column's name, or its number from 1. */
  readonly x?: string;
  readonly y?: string;
  readonly delimiter?: Delimiter;
  readonly decimal?: Decimal;
  readonly dateOrder?: DateOrder;
  /** How many lines to ignore at the top, as typed. */
  readonly skip?: string;
  /** Leave out the rows that lack an x or a y. */
  readonly skipMissing?: boolean;
  /** Count cells from the left in rows of any length. */
  readonly ragged?: boolean;
  readonly sort?: boolean;
}
