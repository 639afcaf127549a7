export { d01sjc, d01snc, type NagFail, type NagFailCode, type NagProgress, type NagResult } from "./c.js";
export { d01aj, d01an, d01aq, d01at } from "./fortran.js";
export type { NagFortranOptions, NagFortranResult } from "./workspace.js";
