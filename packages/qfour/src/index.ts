export { type QawfOptions, qawf } from "./qawf.js";
export { type QfourOptions, type QfourOptions as QawoOptions, qfour, qfour as qawo } from "./qfour.js";
