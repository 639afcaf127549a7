export type { PictureOptions } from "./figure.js";
export { drawIntegral, drawIntegrals } from "./integral.js";
export { drawSweep } from "./sweep.js";
