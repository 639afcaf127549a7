export type { Span } from "./curve.js";
export { evaluationPlaces } from "./evaluations.js";
export { type PictureOptions, stackPanels } from "./figure.js";
export { drawHeatMap } from "./heat-map.js";
export { drawIntegral, drawIntegrals, type Solved, startingWindow } from "./integral.js";
export { drawSpacedSweep } from "./spaced-sweep.js";
export { drawSweep } from "./sweep.js";
export { drawTable, type Tabulation } from "./table.js";
