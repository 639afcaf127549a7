/** A double is told from its neighbours by this many digits, and more would be noise. */
const DOUBLE_DIGITS = 17;

/** A failure may have an error larger than its best value, which is still worth seeing. */
const FAILURE_DIGITS = 2;

/**
 * Prints a value down to the power of ten nearest its error, so that only the last digit is in doubt.
 *
 * @example
 * formatValue({ value: -2.543259618, error: 1.28e-5 }); // "-2.54326"
 */
export function formatValue(estimate: { value: number; error: number; status?: string }): string {
  const { value, error, status = "ok" } = estimate;
  if (value === 0 || !Number.isFinite(value)) return String(value);
  if (status === "ok" && Math.abs(value) <= error) return "0";

  const fewest = status === "ok" ? 1 : FAILURE_DIGITS;
  const lastPlace = Number.isNaN(error) ? Infinity : Math.round(Math.log10(error));
  const digitsOf = (x: number): number => Math.max(fewest, leadingPlace(x) - lastPlace + 1);
  if (digitsOf(value) >= DOUBLE_DIGITS) return String(value);
  // Rounding may carry into a new leading digit, as from 0.9999 to 1.000.
  const rounded = Number(value.toPrecision(digitsOf(value)));
  return rounded.toPrecision(digitsOf(rounded));
}

/** Prints an error estimate to three digits, as in `1.28e-5`. */
export function formatError(error: number): string {
  return error === 0 ? "0" : error.toExponential(2);
}

/** The exponent in scientific notation, which `Math.log10` can miss just below a power of ten. */
function leadingPlace(x: number): number {
  return Number(x.toExponential().split("e")[1]);
}
