// The response of a damped system, summed over its rates of decay and the frequencies of its drive.
// Each value costs a simulation, so every batch of points is cut into jobs for many-machines-worker.mjs.
// Usage: node many-machines.mjs redis://HOST:PORT [QUEUE]
import { cubatureAsync } from "@quadkit/cubature";
import { Queue, QueueEvents } from "bullmq";
import { decode, encode, queueAddress } from "./many-machines-queue.mjs";

/** Enough that the trip through Redis costs little beside the work, and few enough to give every worker some. */
const POINTS_PER_JOB = 16;

/** Finished jobs are kept for a while, since one that ends before it is awaited must still be found. */
const KEEP = { age: 3600 };

const { name, connection } = queueAddress();
const queue = new Queue(name, {
  connection,
  defaultJobOptions: { removeOnComplete: KEEP, removeOnFail: KEEP },
});
const events = new QueueEvents(name, { connection });
// Each awaited job listens to the queue.
queue.setMaxListeners(0);

/** Each value goes to the place of its point, so it does not matter who computes it, when, or how often. */
async function spread(xs, ys) {
  const dimension = xs.length / ys.length;
  const points = Array.from(ys, (_, i) => encode(xs.subarray(i * dimension, (i + 1) * dimension)));
  const shares = [];
  while (points.length > 0)
    shares.push({ name: "simulate", data: { points: points.splice(0, POINTS_PER_JOB) } });
  const jobs = await queue.addBulk(shares);
  const answers = await Promise.all(jobs.map((job) => job.waitUntilFinished(events)));
  ys.set(decode(answers.flat()));
}

try {
  await events.waitUntilReady();
  // With no worker left, the jobs would wait for ever.
  const signal = AbortSignal.timeout(600_000);
  console.log(JSON.stringify(await cubatureAsync(spread, [0, 0], [3, 20], { vectorized: true, signal })));
} finally {
  await Promise.all([queue.close(), events.close()]);
}
