import { cellAt, DataError, excerpt } from "../data-error.js";
import type { Decimal } from "../settings.js";
import { readNumber, type Spelling } from "./numbers.js";

interface Sighting {
  readonly line: number;
  readonly cell: string;
}

const OTHER = { point: "comma", comma: "point" } as const;

/** Gathers a column of numbers. What 1,234 means is settled at the end, by the cells that leave no doubt. */
export class NumberColumn {
  private readonly values: number[] = [];
  private proof: (Sighting & { mark: Decimal }) | undefined;
  private readonly doubts: Partial<Record<Decimal, Sighting & { rows: number[] }>> = {};
  private hasGroups = false;
  private hasIntegers = false;
  private hasPaddedDoubt = false;

  constructor(
    private readonly column: number,
    private readonly given: Decimal | undefined,
  ) {}

  /** The decimal mark, if some cell shows it. */
  get mark(): Decimal | undefined {
    return this.given ?? this.proof?.mark;
  }

  read(cell: string): Spelling | undefined {
    const spelling = readNumber(cell);
    return spelling && Number.isFinite(spelling.value) ? spelling : undefined;
  }

  add({ value, mark, ambiguous, grouped }: Spelling, cell: string, line: number): void {
    if (grouped) this.hasGroups = true;
    if (mark === undefined) {
      this.hasIntegers = true;
    } else if (mark !== this.mark) {
      if (ambiguous) this.doubt(mark, cell, line);
      else this.prove(mark, cell, line);
    }
    this.values.push(value);
  }

  /** @param usual - the decimal mark that the rest of the file suggests. */
  finish(usual: Decimal | undefined): Float64Array {
    const values = Float64Array.from(this.values);
    for (const mark of ["point", "comma"] as const) {
      const doubt = this.doubts[mark];
      if (!doubt || mark === this.mark) continue;
      if (this.given || this.hasGroups) {
        for (const row of doubt.rows) values[row] = Math.round(1000 * values[row]);
        continue;
      }
      // A program that writes 999 would write 1.000 only for a thousand.
      const looksGrouped = this.hasIntegers && this.hasPaddedDoubt;
      if (this.mark || mark !== usual || looksGrouped) throw this.ambiguity(mark, doubt);
    }
    return values;
  }

  private doubt(mark: Decimal, cell: string, line: number): void {
    this.doubts[mark] ??= { line, cell, rows: [] };
    this.doubts[mark].rows.push(this.values.length);
    if (cell.endsWith("0")) this.hasPaddedDoubt = true;
  }

  private prove(mark: Decimal, cell: string, line: number): void {
    const { proof } = this;
    if (this.mark) {
      const other = proof ? `${excerpt(proof.cell)} on line ${proof.line} has` : "the setting asks for";
      throw new DataError(
        `${cellAt(line, this.column, cell)} implies a decimal ${mark}, but ${other} a decimal ${this.mark}. Use one of them throughout.`,
      );
    }
    this.proof = { mark, cell, line };
  }

  private ambiguity(mark: Decimal, { line, cell }: Sighting): DataError {
    const asDecimal = readNumber(cell)?.value ?? Number.NaN;
    const asThousands = Math.round(1000 * asDecimal);
    const cures = [
      { when: `If it is ${asDecimal}`, setting: "decimal", value: mark },
      { when: `If it is ${asThousands}`, setting: "decimal", value: OTHER[mark] },
    ] as const;
    const { proof } = this;
    if (!proof)
      return new DataError(
        `${cellAt(line, this.column, cell)} may be ${asDecimal} or ${asThousands}.`,
        cures,
      );
    const clash = `has a ${mark}, but line ${proof.line} has a decimal ${proof.mark}`;
    return new DataError(
      `${cellAt(line, this.column, cell)} ${clash}. If it is ${asDecimal}, correct the cell.`,
      [cures[1]],
    );
  }
}
