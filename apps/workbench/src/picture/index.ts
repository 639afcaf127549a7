export type { PictureOptions } from "./figure.js";
export { drawIntegral } from "./integral.js";
export { drawSweep } from "./sweep.js";
