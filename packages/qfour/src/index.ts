export { type QawfOptions, qawf } from "./qawf.js";
export { type QfourOptions, qfour, qfour as qawo } from "./qfour.js";
