export { EpsilonTable, type Extrapolated } from "./epsilon-table.js";
export { wynnEpsilon } from "./wynn-epsilon.js";
