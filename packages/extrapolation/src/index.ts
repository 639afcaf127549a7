export { EpsilonTable, type Limit } from "./epsilon-table.js";
export { wynnEpsilon } from "./wynn-epsilon.js";
