export { type QawcOptions, qawc, qawcScheme } from "./qawc.js";
