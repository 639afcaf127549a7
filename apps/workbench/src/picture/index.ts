export { evaluationPlaces } from "./evaluations.js";
export { type PictureOptions, stackPanels } from "./figure.js";
export { drawHeatMap } from "./heat-map.js";
export { drawIntegral, drawIntegrals, type Solved, startingWindow } from "./integral.js";
export { drawSpacedSweep } from "./spaced-sweep.js";
export type { Span } from "./span.js";
export { drawSweep } from "./sweep.js";
export { drawTable, startingWindowOfTable, type Tabulation } from "./table.js";
