export { type QawsOptions, qaws } from "./qaws.js";
