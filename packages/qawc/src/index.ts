export { type QawcOptions, qawc } from "./qawc.js";
