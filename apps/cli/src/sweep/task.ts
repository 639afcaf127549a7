// What each worker thread runs. The build makes it a file of its own, sweep-task.js.
import { workerData } from "node:worker_threads";
import { forgoWebAssemblyIfCramped } from "../memory.js";
import { type Job, openSweep } from "./job.js";
import { type Cursor, type Shift, workShift } from "./shift.js";

export interface WorkerData {
  readonly job: Job;
  readonly cursor: Cursor;
}

forgoWebAssemblyIfCramped();
const { job, cursor }: WorkerData = workerData;
const sweep = await openSweep(job);

export default (milliseconds: number): Shift => workShift(sweep, cursor, milliseconds);
