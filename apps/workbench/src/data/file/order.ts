import { type Cure, DataError } from "../data-error.js";

export interface Rows {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** The line of the file from which each row came. */
  readonly lines: readonly number[];
}

export function sorted({ xs, ys, lines }: Rows): Rows {
  const order = Array.from(xs.keys()).sort((i, j) => xs[i] - xs[j]);
  return {
    xs: Float64Array.from(order, (i) => xs[i]),
    ys: Float64Array.from(order, (i) => ys[i]),
    lines: order.map((i) => lines[i]),
  };
}

/** Refuses an x that repeats or turns back, by its line, which the library does not know. */
export function checkOrder({ xs, lines }: Rows, column: number, unit: string, hasHeader: boolean): void {
  const direction = Math.sign(xs[1] - xs[0]);
  for (let i = 1; i < xs.length; i++) {
    if ((xs[i] - xs[i - 1]) * direction > 0) continue;
    const here = `Line ${lines[i]}, column ${column + 1}: x = ${xs[i]}${unit}`;
    const mayBeNames = !hasHeader && i <= 2 && lines[0] < lines[1];
    const cures: Cure[] = mayBeNames
      ? [{ when: `If line ${lines[0]} is not a row of the table`, setting: "skip", value: String(lines[0]) }]
      : [];
    if (xs[i] === xs[i - 1]) {
      throw new DataError(
        `${here} repeats line ${lines[i - 1]}. Keep one row for each x, or choose another column as x.`,
        cures,
      );
    }
    throw new DataError(
      `${here} is out of order: x ${direction > 0 ? "rises" : "falls"} until ${xs[i - 1]}${unit} on line ${lines[i - 1]}. Check that this column is x.`,
      [{ when: "To put the rows in order of x", setting: "sort" }, ...cures],
    );
  }
}
