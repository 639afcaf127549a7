// Promises that settle at once never let the event loop turn, so no timer or click could fire a signal.
// There is one event loop, so all runs share this record of it and wait for the same turn.

// What Node and browsers both have, though the language does not.
declare const performance: { now(): number };
declare const MessageChannel: (new () => { port1: Port; port2: Port }) | undefined;
declare function setTimeout(callback: () => void): unknown;
declare function clearTimeout(timer: unknown): void;

interface Port {
  onmessage: (() => void) | null;
  postMessage(message: unknown): void;
  close(): void;
}

/** In milliseconds: shorter than a frame on the screen, and far longer than a turn takes. */
const TIME_SLICE = 10;

const waiting = /* @__PURE__ */ new Set<() => void>();
let lastTurn = 0;
let cancelTask: (() => void) | undefined;

export const now = (): number => performance.now();

/** Whether a time slice has passed, both since the last turn that a run waited for and since `start`. */
export function isTurnDue(start = 0): boolean {
  const time = now();
  // A test's fake clock can go backward.
  if (time < lastTurn) lastTurn = time;
  return time - Math.max(lastTurn, start) > TIME_SLICE;
}

/** Calls `resume` after the event loop has turned. Returns a function that withdraws the request. */
export function afterTurn(resume: () => void): () => void {
  if (waiting.size === 0) cancelTask = postTask(resumeAll);
  waiting.add(resume);
  return () => {
    if (waiting.delete(resume) && waiting.size === 0) cancelTask?.();
  };
}

function resumeAll(): void {
  cancelTask?.();
  lastTurn = now();
  const resumed = [...waiting];
  waiting.clear();
  for (const resume of resumed) resume();
}

/**
 * Queues a task, and returns a function that cancels it and frees what it holds. A message is better than a
 * timer, which browsers delay by 4 ms, or by a second in a hidden tab, and which tests replace with a fake.
 */
function postTask(task: () => void): () => void {
  if (typeof MessageChannel === "undefined") {
    const timer = setTimeout(task);
    return () => clearTimeout(timer);
  }
  // A new channel each time, since Node delivers a run of messages on one port before it looks at its timers.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = task;
  port2.postMessage(undefined);
  return () => {
    port1.onmessage = null;
    port1.close();
  };
}
