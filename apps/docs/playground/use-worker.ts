import { onScopeDispose, ref, shallowRef } from "vue";
import type { Mistake, Reading } from "./protocol.js";

const TIME_LIMIT_SECONDS = 20;

/** How long a new question waits for the one before it. Starting a worker for each step of a slider would be slower. */
const PATIENCE_MILLISECONDS = 700;

/**
 * Puts questions to a worker. An integration cannot be interrupted, so cancelling one ends its worker. An answer that
 * `isPartial` shows that the work goes on, and renews its time.
 */
export function useWorker<
  Asked,
  Found extends { kind: "comparison" | "region" | "sweep" | "data" | "groups" },
>(create: () => Worker, cureForSlowness: string) {
  type Answer = Found | Mistake;
  const answer = shallowRef<Answer>();
  const reading = shallowRef<Reading>();
  const busy = ref(false);
  let worker: Worker | undefined;
  let waiting: Asked | undefined;
  let deadline: ReturnType<typeof setTimeout> | undefined;
  let patience: ReturnType<typeof setTimeout> | undefined;

  /** Asks once the worker is free, in place of any question that is still waiting. */
  function askNext(question: Asked): void {
    waiting = question;
    if (!busy.value) sendWaiting();
  }

  /** The same, but cancels the current question if that takes long. */
  function ask(question: Asked): void {
    if (busy.value) patience ??= setTimeout(restart, PATIENCE_MILLISECONDS);
    askNext(question);
  }

  function restart(): void {
    endWorker();
    sendWaiting();
  }

  function sendWaiting(): void {
    clearTimers();
    busy.value = waiting !== undefined;
    if (!busy.value) return;
    worker ??= startWorker();
    worker.postMessage(waiting);
    waiting = undefined;
    renewDeadline();
  }

  function renewDeadline(): void {
    clearTimeout(deadline);
    deadline = setTimeout(
      () => stop(`Stopped after ${TIME_LIMIT_SECONDS} seconds. ${cureForSlowness}`),
      1000 * TIME_LIMIT_SECONDS,
    );
  }

  function stop(reason: string): void {
    endWorker();
    // The last reading is not that of a question that was never sent.
    if (waiting) reading.value = undefined;
    waiting = undefined;
    answer.value = { kind: "mistake", reason };
    busy.value = false;
  }

  function receive(received: Answer | Reading): void {
    if (received.kind === "reading") {
      reading.value = received;
      return;
    }
    if (received.kind === "mistake") reading.value = undefined;
    answer.value = received;
    if ("isPartial" in received && received.isPartial) renewDeadline();
    else sendWaiting();
  }

  function startWorker(): Worker {
    const started = create();
    started.onmessage = ({ data }: MessageEvent<Answer | Reading>) => receive(data);
    started.onerror = ({ message }) => stop(`The computation failed: ${message ?? "its code did not load"}.`);
    return started;
  }

  function endWorker(): void {
    clearTimers();
    if (worker) worker.onmessage = worker.onerror = null;
    worker?.terminate();
    worker = undefined;
  }

  function clearTimers(): void {
    clearTimeout(deadline);
    clearTimeout(patience);
    patience = undefined;
  }

  onScopeDispose(endWorker);
  return { answer, reading, busy, ask, askNext, stop };
}
