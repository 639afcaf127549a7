import {
  type MultipleText,
  type ProblemText,
  readSweep,
  type Sweep,
  type SweepText,
} from "@quadkit/workbench";
import { explainMistake, inFlags } from "../wording.js";

/** A sweep as typed, which is the form in which it can be sent to another thread. */
export interface Job {
  readonly problem: ProblemText | MultipleText;
  readonly sweep: SweepText;
}

/** Reads the sweep. Its rows are plain data, with their messages in the command's own words. */
export async function openSweep(job: Job): Promise<Sweep> {
  const sweep =
    "over" in job.problem
      ? (await import("@quadkit/workbench/multiple")).readMultipleSweep(job.problem, job.sweep)
      : readSweep(job.problem, job.sweep);
  return {
    ...sweep,
    row(index) {
      const { at, value, error, status, message, mistake } = sweep.row(index);
      const worded = mistake ? explainMistake(mistake, job.problem) : inFlags(message, job.problem);
      return { at, value, error, status, message: worded };
    },
  };
}
