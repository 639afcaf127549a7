// Serves the jobs of many-machines.mjs until it is stopped. Start one for each core, on any number of machines.
// Usage: node many-machines-worker.mjs redis://HOST:PORT [QUEUE]
import { Worker } from "bullmq";
import { decode, encode, queueAddress } from "./many-machines-queue.mjs";
import { simulate } from "./many-machines-task.mjs";

/** A job goes to another worker after about this much silence. Keep it well above the time that a job takes. */
const LOCK_MS = 2000;

const { name, connection } = queueAddress();
const worker = new Worker(name, async ({ data }) => encode(data.points.map(decode).map(simulate)), {
  connection,
  lockDuration: LOCK_MS,
  stalledInterval: LOCK_MS / 2,
  // A job that has outlived this many workers is probably what kills them, and fails the integral.
  maxStalledCount: 5,
});
worker.on("completed", ({ id }) => console.log(`finished job ${id}`));
worker.on("error", (error) => console.error(error.message));
