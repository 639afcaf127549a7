/** The integral and its sweep each have a worker, so that neither waits for the other. They share one download. */
export const startWorker = (): Worker =>
  new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
