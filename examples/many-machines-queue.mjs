// What many-machines.mjs and its workers agree on: where the queue is, and how to stay connected to it.
import { Queue } from "bullmq";

/** Opens the queue that the command line of either program names. */
export function openQueue() {
  const [url, name = "cubature"] = process.argv.slice(2);
  if (!/^rediss?:\/\//.test(url)) {
    console.error("Give the address of Redis, as redis://HOST:PORT, and optionally the name of a queue.");
    process.exit(2);
  }
  const queue = new Queue(name, {
    // While Redis restarts, a command waits for it and does not fail.
    connection: { url, maxRetriesPerRequest: null },
    // Nothing here reads BullMQ's stream of events, which would keep a copy of the last 10,000.
    streams: { events: { maxLen: 100 } },
  });
  return queue.on("error", report);
}

/** A refused connection to a name with several addresses has a code but no message. */
export const report = (error) => console.error(error.message || error.code);
