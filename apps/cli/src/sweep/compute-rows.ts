import { availableParallelism } from "node:os";
import type { Row, Sweep } from "@quadkit/workbench";
import { roomForThreads } from "../memory.js";
import type { Job } from "./job.js";

/** For about this long the engine is still optimizing, on another core, and rows seem slower than they are. */
const WARM_UP_MS = 500;

/** Each worker must start and warm up too, which slows down a sweep that has less than this left. */
const WORTH_SHARING_MS = 1500;

/** Gives the rows in order. It starts on this thread, and calls in the other cores if the sweep proves long. */
export async function* computeRows(sweep: Sweep, job: Job): AsyncGenerator<Row> {
  let threads: number | undefined;
  let spent = 0;
  for (let index = 0; index < sweep.count; index++) {
    const rowsLeft = sweep.count - index;
    const timeLeft = (spent / index) * rowsLeft;
    const betweenBlocks = index % (sweep.block ?? 1) === 0;
    if (betweenBlocks && spent > WARM_UP_MS && timeLeft > WORTH_SHARING_MS) {
      threads ??= Math.min(availableParallelism(), roomForThreads());
      const workers = Math.min(threads, rowsLeft) - 1;
      if (workers > 0) {
        const { shareRows } = await import("./share-rows.js");
        return yield* shareRows(sweep, job, index, workers);
      }
    }
    const start = performance.now();
    const row = sweep.row(index);
    spent += performance.now() - start;
    yield row;
  }
}
