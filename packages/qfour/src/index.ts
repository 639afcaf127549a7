export { type QawfOptions, qawf } from "./qawf.js";
export {
  type QfourOptions,
  type QfourOptions as QawoOptions,
  qfour,
  qfour as qawo,
  qfourScheme,
} from "./qfour.js";
