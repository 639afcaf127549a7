export { simpson } from "./simpson.js";
export { type Interpolation, type Table, tabulated } from "./tabulated.js";
export { cumulativeTrapezoid, trapezoid } from "./trapezoid.js";
