export { d01sjc, d01snc, type NagCResult, type NagFail, type NagFailCode, type NagProgress } from "./c.js";
export { d01aj, d01an, d01aq, d01at } from "./fortran.js";
export type { NagFortranOptions, NagFortranResult } from "./workspace.js";
