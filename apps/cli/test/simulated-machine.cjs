// Preloaded into the command and its workers, so that what they do depends on no real clock or count of cores.
// CORES is that count. FAULT makes the workers fail: "refused", "on-load", "throw" or "exit".
// The command's last line on stderr tells how many workers it started and how many rows they took.
const { syncBuiltinESMExports } = require("node:module");
const os = require("node:os");
const threads = require("node:worker_threads");

const { CORES = "3", FAULT, CLOCK_RATE = "1000" } = process.env;
const workersCanStart = FAULT !== "refused" && FAULT !== "on-load";

/** Threads take a row by adding to their shared cursor, and `listener` is called just after. */
function onTakingRow(listener) {
  const { add } = Atomics;
  Atomics.add = (...args) => {
    const index = add(...args);
    listener();
    return index;
  };
}

function setUpMainThread() {
  const takenByWorkers = new Int32Array(new SharedArrayBuffer(4));
  threads.setEnvironmentData("takenByWorkers", takenByWorkers);
  const now = performance.now.bind(performance);
  performance.now = () => now() * Number(CLOCK_RATE);
  os.availableParallelism = () => Number(CORES);
  if (FAULT === "refused") {
    threads.Worker = class {
      constructor() {
        throw new Error("no threads here");
      }
    };
  }
  syncBuiltinESMExports();

  // Leave rows for the workers, however slowly they start.
  if (workersCanStart) onTakingRow(() => Atomics.wait(takenByWorkers, 0, 0, 100));
  let started = 0;
  process.on("worker", () => started++);
  process.on("exit", () => console.error(`${started} workers took ${takenByWorkers[0]} rows`));
}

function setUpWorker() {
  if (FAULT === "on-load") throw new Error("cannot load");
  const takenByWorkers = threads.getEnvironmentData("takenByWorkers");
  const { add } = Atomics;
  onTakingRow(() => {
    add(takenByWorkers, 0, 1);
    if (FAULT === "throw") throw new Error("out of luck");
    if (FAULT === "exit") process.exit(7);
  });
}

if (threads.isMainThread) setUpMainThread();
else setUpWorker();
