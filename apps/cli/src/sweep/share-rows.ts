import { setImmediate } from "node:timers/promises";
import type { Row, Sweep } from "@quadkit/workbench";
import { WorkerError } from "../wording.js";
import { Crew } from "./crew.js";
import type { Job } from "./job.js";
import { cursorAt, type Shift, workShift } from "./shift.js";

/** Shorter than a worker's shift, so that this thread is back in time to give it the next. */
const OWN_SHIFT_MS = 10;

/**
 * Gives the rows from `first` on, in order, computed by this thread and the workers together. Work is handed
 * out only while a row is awaited, so a reader that pauses or leaves stops it. If the workers cannot start,
 * this thread takes every row.
 *
 * @throws {@link WorkerError} if a worker fails with rows in hand.
 */
export async function* shareRows(
  sweep: Sweep,
  job: Job,
  first: number,
  workers: number,
): AsyncGenerator<Row> {
  const cursor = cursorAt(first);
  const finished = new Map<number, Row>();
  const keep = (shift: Shift): void => {
    for (const [index, row] of shift) finished.set(index, row);
  };
  const crew = new Crew(workers, { job, cursor }, keep);

  try {
    for (let index = first; index < sweep.count; ) {
      const row = finished.get(index);
      // After a failure, running ahead would only put off finding whether rows were lost.
      const horizon = crew.failure ? index + 1 : sweep.count;
      if (row) {
        finished.delete(index++);
        yield row;
      } else if (Atomics.load(cursor, 0) < horizon) {
        crew.assignShifts();
        keep(workShift(sweep, cursor, OWN_SHIFT_MS));
        await setImmediate();
      } else if (crew.isBusy) {
        await crew.nextReport();
      } else {
        throw new WorkerError(crew.failure);
      }
    }
  } finally {
    await crew.dismiss();
  }
}
