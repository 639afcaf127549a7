import { availableParallelism } from "node:os";
import type { Row, Sweep } from "@quadkit/workbench";
import type { Job } from "./job.js";

/** A worker needs about this long to start and warm up, so it cannot help a sweep that ends sooner. */
const WORKER_START_MS = 200;

/** Gives the rows in order. It starts on this thread, and calls in the other cores if the sweep proves long. */
export async function* computeRows(sweep: Sweep, job: Job): AsyncGenerator<Row> {
  const spareCores = availableParallelism() - 1;
  let spent = 0;
  for (let index = 0; index < sweep.count; index++) {
    const rowsLeft = sweep.count - index;
    const workers = Math.min(spareCores, rowsLeft - 1);
    const timeLeft = (spent / index) * rowsLeft;
    if (workers > 0 && spent > WORKER_START_MS && timeLeft > WORKER_START_MS) {
      const { shareRows } = await import("./share-rows.js");
      return yield* shareRows(sweep, job, index, workers);
    }
    const start = performance.now();
    const row = sweep.row(index);
    spent += performance.now() - start;
    yield row;
  }
}
