import { readSweep, type Sweep, type SweepText } from "@quadkit/workbench";
import { explainMistake, type IntegralText, inFlags } from "../wording.js";

/** A sweep as typed, which is the form in which it can be sent to another thread. */
export interface Job {
  readonly problem: IntegralText;
  readonly sweep: SweepText;
}

/** Reads the sweep. Its rows are plain data, with their messages in the command's own words. */
export async function openSweep(job: Job): Promise<Sweep> {
  const sweep = await readAnySweep(job);
  return {
    ...sweep,
    row(index) {
      const { at, value, error, status, message, mistake } = sweep.row(index);
      const worded = mistake ? explainMistake(mistake, job.problem) : inFlags(message, job.problem);
      return { at, value, error, status, message: worded };
    },
  };
}

async function readAnySweep({ problem, sweep }: Job): Promise<Sweep> {
  if ("over" in problem)
    return (await import("@quadkit/workbench/multiple")).readMultipleSweep(problem, sweep);
  if ("data" in problem) return (await import("@quadkit/workbench/data")).readTableSweep(problem, sweep);
  return readSweep(problem, sweep);
}
