import { ABILITIES, type Abilities } from "@quadkit/adaptive";
import { areaBetween } from "./area.js";
import { Columns } from "./columns.js";
import { Interpolant } from "./interpolant.js";
import { monotoneSlopes, Steps, splineSlopes } from "./slopes.js";

/**
 * How a table runs between its rows: in straight lines; in cubics that never overshoot the data; or in the smoothest
 * cubics, which are the most accurate on smooth data and ring beside a jump.
 */
export type Interpolation = "linear" | "pchip" | "spline";

/** Measured data as a function, which `quad` and the transforms integrate exactly. */
export interface Table {
  /** The interpolated value. It throws a `RangeError` outside the table. */
  (x: number): number;
  /** The x of the first row, and of the last. */
  readonly from: number;
  readonly to: number;
  /**
   * The integral from `a` to `b`, by default from the first row to the last. The error compares two ways to
   * interpolate. It tells how much the gaps between the rows matter, and nothing of the errors of measurement.
   */
  integral(a?: number, b?: number): { value: number; error: number };
}

const SLOPES = { linear: undefined, pchip: monotoneSlopes, spline: splineSlopes };
/** The interpolant that each is compared with: a cubic one that is as good or the next best. */
const RIVALS = { linear: monotoneSlopes, pchip: splineSlopes, spline: monotoneSlopes };

/**
 * Makes measured data into an integrand that knows its rows. With it, `quad`, its weights and the transforms are exact
 * for the interpolant, at any number of rows.
 *
 * @param xs The abscissae, strictly ascending or descending. The table keeps a copy.
 * @param ys The value at each, at least two.
 * @param options The `interpolation` is `"linear"` by default.
 * @returns A function of x, which also has `integral`.
 * @throws `TypeError` or `RangeError`, naming the row, for a value that is not finite, or an x out of order or repeated.
 * @see {@link trapezoid} if only the area is wanted.
 * @example
 * const table = tabulated([0, 1, 2, 3], [0, 1, 8, 27], { interpolation: "spline" });
 * table(1.5); // 3.37500000…
 * table.integral().value; // 20.25000000…
 */
export function tabulated(
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  options: { interpolation?: Interpolation | undefined } = {},
): Table {
  const columns = new Columns("tabulated");
  const values = columns.read("ys", ys).slice();
  const knots = (columns.readAbscissae("xs", columns.read("xs", xs), values) as Float64Array).slice();
  const { interpolation = "linear" } = columns.options(options, "interpolation");
  columns.call.choice("interpolation", interpolation, Object.keys(SLOPES));
  columns.checkOrder("xs", knots, false);
  columns.checkFinite("ys", values);
  const [from, to] = [knots[0], knots[knots.length - 1]];
  if (from > to) for (const column of [knots, values]) column.reverse();

  const steps = new Steps(knots, values);
  const curve = new Interpolant(steps, SLOPES[interpolation]?.(steps));
  let rival: Interpolant | undefined;
  const inside = (name: string, x: number, argument = name): number => {
    if (typeof x === "number" && x >= knots[0] && x <= knots[steps.count]) return x;
    throw columns.call.mistake(
      name,
      `within the table, from ${from} to ${to}`,
      x,
      typeof x === "number",
      argument,
    );
  };
  const abilities: Abilities = {
    polynomials: (a, b) => curve.between(inside("a limit", a, "a"), inside("a limit", b, "b")),
  };

  return Object.assign((x: number) => curve.valueAt(inside("x", x)), {
    from,
    to,
    integral(a = from, b = to) {
      inside("the limit a", a, "a");
      inside("the limit b", b, "b");
      rival ??= new Interpolant(steps, RIVALS[interpolation](steps));
      const { value, error } = areaBetween(steps, curve, rival, Math.min(a, b), Math.max(a, b));
      return { value: a > b ? 0 - value : value, error };
    },
    [ABILITIES]: abilities,
  });
}
