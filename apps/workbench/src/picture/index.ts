export type { PictureOptions } from "./figure.js";
export { drawHeatMap } from "./heat-map.js";
export { drawIntegral, drawIntegrals } from "./integral.js";
export { drawSweep } from "./sweep.js";
export { drawTable, type Tabulation } from "./table.js";
