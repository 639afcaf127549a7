export { runningIntegral } from "./cumulative.js";
export { type Cure, DataError, tooLarge, withCures } from "./data-error.js";
export { axisNames, describeTable, formatTableValue } from "./describe.js";
export { type Data, readFile } from "./file/read-file.js";
export { readTable } from "./read.js";
export { meaningOfError, solveTable, type TableResult } from "./solve.js";
export { readTableSweep } from "./sweep.js";
