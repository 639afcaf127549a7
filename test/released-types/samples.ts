import {
  cumulativeTrapezoid,
  type Interpolation,
  simpson,
  type Table,
  tabulated,
  trapezoid,
} from "quadkit/samples";
import { column, f, n, some, via } from "./given.js";

const abscissae = some<ArrayLike<number> | number>();
[
  trapezoid(column),
  trapezoid(column, abscissae),
  simpson(column),
  simpson(column, abscissae),
] satisfies number[];
cumulativeTrapezoid(column) satisfies Float64Array;
cumulativeTrapezoid(column, abscissae, {});
cumulativeTrapezoid(column, abscissae, { initial: some<0 | undefined>() });

export const degrees: Record<Interpolation, number> = { linear: 1, pchip: 3, spline: 3 };

let table = Object.assign(f, {
  from: n,
  to: n,
  integral: (_a?: number, _b?: number) => ({ value: n, error: n }),
});
table = via<Table>(table);
tabulated(column, column) satisfies Table;
tabulated(column, column, {});
tabulated(column, column, { interpolation: some<Interpolation | undefined>() });
