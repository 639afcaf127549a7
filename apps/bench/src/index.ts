export { caseFiles, readCases } from "./cases.js";
export { type FieldCase, field, fieldFailure } from "./field.js";
export { differenceFromQuadpack, type QuadpackCase, quadpack } from "./quadpack.js";
export {
  judge,
  type ReliabilityCase,
  type ReliabilityFile,
  reliability,
  type Tally,
  TOLERANCES,
  tallyFamilies,
  total,
} from "./reliability.js";
export type { Report, Request } from "./report.js";
