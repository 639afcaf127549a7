import { CompensatedSum } from "@quadkit/adaptive";
import { Columns } from "./columns.js";

/**
 * Gives the area under the parabolas through measured points, three at a time, as SciPy's `simpson` does from version
 * 1.11 on. With an even number of rows, the last step lies under the parabola through the last three.
 * It beats `trapezoid` on smooth data, and not on noisy or very unevenly spaced data.
 *
 * @param ys The values, at least two.
 * @param x Their abscissae, or their even spacing. Descending abscissae change the sign.
 * @returns The integral from the first row to the last.
 * @throws `TypeError` or `RangeError`, naming the row, for a value that is not finite, or an x out of order or repeated.
 * @see {@link tabulated} for an estimate of the error, other limits, or a weight.
 * @example
 * simpson([0, 1, 9], [0, 1, 3]); // 9, the integral of x²
 */
export function simpson(ys: ArrayLike<number>, x: ArrayLike<number> | number = 1): number {
  const columns = new Columns("simpson");
  const values = columns.read("ys", ys);
  const xs = columns.readAbscissae("x", x, values);
  columns.checkFinite("ys", values);
  if (typeof xs !== "number") columns.checkOrder("x", xs, false);

  const stepTo = (row: number): number => (typeof xs === "number" ? 1 : xs[row] - xs[row - 1]);
  const last = values.length - 1;
  const sum = new CompensatedSum();
  const add = (row: number, scale: number, first: number, middle: number, third: number): void => {
    sum.add(scale * first * values[row - 2]);
    sum.add(scale * middle * values[row - 1]);
    sum.add(scale * third * values[row]);
  };
  // The weights are in terms of the ratio of the two steps, so that no product of steps can overflow.
  for (let row = 2; row <= last; row += 2) {
    const ratio = stepTo(row) / stepTo(row - 1);
    add(row, stepTo(row - 1) + stepTo(row), 2 - ratio, 2 + ratio + 1 / ratio, 2 - 1 / ratio);
  }
  if (last === 1) sum.add(3 * stepTo(1) * (values[0] + values[1]));
  else if (last % 2 === 1) {
    const ratio = stepTo(last) / stepTo(last - 1);
    add(last, stepTo(last), (-ratio * ratio) / (1 + ratio), 3 + ratio, (3 + 2 * ratio) / (1 + ratio));
  }
  return ((typeof xs === "number" ? xs : 1) * sum.value) / 6;
}
