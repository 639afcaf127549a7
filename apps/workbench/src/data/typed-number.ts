import { type Field, ProblemError } from "../problem-error.js";
import { excerpt } from "./data-error.js";
import { readNumber } from "./file/values/numbers.js";
import type { Decimal } from "./settings.js";

/**
 * A number that is typed as files write it, such as 2,5 or 1.234,5, as a formula. Any other text stays.
 *
 * @param decimal - the file's mark, which settles what 1,500 means.
 * @param fits - whether a value can be meant, which may settle what 1.500 means beside decimal commas.
 */
export function numberAsFormula(
  field: Field,
  typed: string,
  decimal: Decimal | undefined,
  fits: (value: number) => boolean = () => true,
): string {
  const spelling = readNumber(typed.trim());
  if (!spelling || !Number.isFinite(spelling.value)) return typed;
  const { value, mark, ambiguous, grouped } = spelling;
  if (!ambiguous || mark === (decimal ?? "point")) return mark === "comma" || grouped ? String(value) : typed;

  const thousands = Math.round(1000 * value);
  if (mark === "point" && !fits(thousands)) return typed;
  if (mark === "point" && !fits(value)) return String(thousands);
  const asDecimal = typed.trim().replace(/[.,]/, decimal === "comma" ? "," : ".");
  throw new ProblemError(
    field,
    `${excerpt(typed)} may be ${value} or ${thousands}. Write ${asDecimal} or ${thousands}.`,
  );
}
