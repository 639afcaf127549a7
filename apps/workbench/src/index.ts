export { advise, reasonIn, type Vocabulary } from "./advice.js";
export { asRead } from "./as-read.js";
export {
  CLAIM,
  COLUMNS,
  cellsOf,
  columnsWith,
  csvLine,
  csvRows,
  type ExtraColumn,
  type RowFormat,
} from "./csv.js";
export type { TableProblem, TableText } from "./data/problem.js";
export {
  DATE_ORDERS,
  DECIMALS,
  DELIMITERS,
  type FileSettings,
  INTERPOLATIONS,
  type Interpolation,
  MOST_BYTES,
  TIME_UNITS,
} from "./data/settings.js";
export { formatError, formatValue } from "./digits.js";
export type { EquationText } from "./equation/problem.js";
export { MOST_ROWS, readGrid, type SweepText, sweepWarning } from "./grid.js";
export { type ClassicalMethod, classicalMethod } from "./methods.js";
export type { Multiple, MultipleText, RangeText } from "./multiple/problem.js";
export {
  LOGS,
  type Log,
  METHODS,
  type Method,
  type ParameterText,
  type Problem,
  type ProblemText,
  type Tolerances,
  type Weight,
} from "./problem.js";
export { type Field, ProblemError } from "./problem-error.js";
export { readProblem, withoutBrackets } from "./read.js";
export { Scope } from "./scope.js";
export { solve } from "./solve.js";
export { orMistake, type Row, readSweep, type Sweep } from "./sweep.js";
export { expandIntegral, isLoneIntegral, type Pasted } from "./whole-integral.js";
