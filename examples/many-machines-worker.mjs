// Serves the jobs of many-machines.mjs until it is stopped. Start one for each core, on any number of machines.
// Usage: node many-machines-worker.mjs redis://HOST:PORT [QUEUE]
import { Worker } from "bullmq";
import { openQueue, report } from "./many-machines-queue.mjs";

/** A job goes to another worker after about this much silence. */
const LOCK_MS = 2000;

/** A job that has lain in Redis for this long is removed. If its integral still wants it, that adds it again. */
const ABANDONED_MS = 60_000;

const queue = openQueue();

/** An integral that is killed cannot remove its jobs, and no integral can remove one that a worker holds. */
async function removeAbandoned() {
  for (const state of ["wait", "delayed", "completed", "failed"])
    await queue.clean(ABANDONED_MS, 0, state).catch(report);
  setTimeout(removeAbandoned, ABANDONED_MS);
}
await removeAbandoned();

// The job has its own thread, so this one is free to renew the lock however long a value takes.
const worker = new Worker(queue.name, new URL("./many-machines-job.mjs", import.meta.url), {
  connection: queue.opts.connection,
  useWorkerThreads: true,
  lockDuration: LOCK_MS,
  stalledInterval: LOCK_MS / 2,
  // A job that has outlived this many workers is probably what kills them, and fails the integral.
  maxStalledCount: 5,
});
worker.on("completed", ({ id }) => console.log(`finished job ${id}`));
worker.on("failed", (job, error) => console.error(`job ${job?.id} failed: ${error.message}`));
worker.on("error", report);
