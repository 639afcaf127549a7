export type { QuadOptions } from "./integration.js";
export { quad } from "./quad.js";
export type { Weight } from "./weights/weight.js";
