// The response of a damped system, summed over its rates of decay and the frequencies of its drive.
// Each value costs a simulation, so every batch of points is cut into jobs for many-machines-worker.mjs.
// Usage: node many-machines.mjs redis://HOST:PORT [QUEUE]
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { cubatureAsync } from "@quadkit/cubature";
import { decode, encode } from "./many-machines-job.mjs";
import { openQueue, report } from "./many-machines-queue.mjs";

/** Enough that the trip through Redis costs little beside the work, and few enough to give every worker some. */
const POINTS_PER_JOB = 16;

/** A job that throws is tried again after 0.25, 0.5 and 1 s. */
const RETRIES = { attempts: 4, backoff: { type: "exponential", delay: 250 } };

/** How long to wait for Redis at the start, and to remove jobs at the end. */
const REDIS_MS = 5000;

/** With no worker left, the jobs would wait for ever. Keep it well above the time that a job takes. */
const PATIENCE_MS = 600_000;

const queue = openQueue();
const unanswered = new Set();

const stop = new AbortController();
const giveUp = (reason) => stop.abort(new Error(reason));
const patience = setTimeout(giveUp, PATIENCE_MS, `no job has finished for ${PATIENCE_MS / 1000} s`);
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => giveUp(`stopped by ${signal}`));

/** Polls, since no event tells of a job that Redis has lost. Such a job is added again. */
async function valuesAt(points) {
  // BullMQ's own ids are a counter, which a restart of Redis can set back. Two integrals would then share an id.
  const jobId = randomUUID();
  unanswered.add(jobId);
  for (let pause = 10; ; pause = Math.min(1.25 * pause, 1000)) {
    const job = await queue.getJob(jobId);
    stop.signal.throwIfAborted();
    if (!job) await queue.add("simulate", { points }, { jobId, ...RETRIES });
    else if (job.returnvalue) {
      await queue.remove(jobId);
      unanswered.delete(jobId);
      patience.refresh();
      return job.returnvalue;
    } else if (job.finishedOn) throw new Error(`job ${jobId} failed for good: ${job.failedReason}`);
    await sleep(pause);
  }
}

/** Each value goes to the place of its point, so it does not matter who computes it, when, or how often. */
async function spread(xs, ys) {
  const dimension = xs.length / ys.length;
  const points = Array.from(ys, (_, i) => encode(xs.subarray(i * dimension, (i + 1) * dimension)));
  const answers = [];
  while (points.length > 0) answers.push(valuesAt(points.splice(0, POINTS_PER_JOB)));
  ys.set(decode((await Promise.all(answers)).flat()));
}

async function promptly(request) {
  const late = sleep(REDIS_MS).then(() => {
    throw new Error(`Redis did not answer within ${REDIS_MS / 1000} s`);
  });
  await Promise.race([request, late]);
}

try {
  await promptly(queue.waitUntilReady());
  const result = await cubatureAsync(spread, [0, 0], [3, 20], { vectorized: true, signal: stop.signal });
  console.log(JSON.stringify(result));
} catch (error) {
  stop.abort(error);
  report(error);
  process.exitCode = 1;
  await promptly(Promise.all([...unanswered].map((jobId) => queue.remove(jobId)))).catch(report);
}
// Closing the queue would wait for a Redis that is down. The callback comes when the output has been written.
process.stdout.write("", () => process.exit());
