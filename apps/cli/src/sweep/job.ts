import { type ProblemText, readSweep, type Sweep, type SweepText } from "@quadkit/workbench";
import { explainMistake, inFlags } from "../wording.js";

/** A sweep as typed, which is the form in which it can be sent to another thread. */
export interface Job {
  readonly problem: ProblemText;
  readonly sweep: SweepText;
}

/** Reads the sweep. Its rows are plain data, with their messages in the command's own words. */
export function openSweep(job: Job): Sweep {
  const sweep = readSweep(job.problem, job.sweep);
  return {
    ...sweep,
    row(index) {
      const { at, value, error, status, message, mistake } = sweep.row(index);
      const worded = mistake ? explainMistake(mistake, job.problem) : inFlags(message, job.problem);
      return { at, value, error, status, message: worded };
    },
  };
}
