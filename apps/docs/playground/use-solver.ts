import { onScopeDispose, ref, shallowRef } from "vue";
import type { Comparison, Mistake, Question } from "./protocol.js";

const TIME_LIMIT_SECONDS = 20;

export const useSolver = () =>
  useWorker<Question, Comparison>(
    () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
    "Lower the most intervals, or loosen the tolerance.",
  );

/** Puts questions to a worker. An integration cannot be interrupted, so cancelling one ends its worker. */
export function useWorker<Asked, Found>(create: () => Worker, cureForSlowness: string) {
  type Answer = Found | Mistake;
  const answer = shallowRef<Answer>();
  const busy = ref(false);
  let worker: Worker | undefined;
  let deadline: ReturnType<typeof setTimeout> | undefined;

  function ask(question: Asked): void {
    if (busy.value) endWorker();
    worker ??= startWorker();
    worker.postMessage(question);
    busy.value = true;
    deadline = setTimeout(
      () => stop(`Stopped after ${TIME_LIMIT_SECONDS} seconds. ${cureForSlowness}`),
      1000 * TIME_LIMIT_SECONDS,
    );
  }

  function stop(reason: string): void {
    endWorker();
    settle({ kind: "mistake", reason });
  }

  function settle(received: Answer): void {
    clearTimeout(deadline);
    answer.value = received;
    busy.value = false;
  }

  function startWorker(): Worker {
    const started = create();
    started.onmessage = ({ data }: MessageEvent<Answer>) => settle(data);
    started.onerror = ({ message }) => stop(`The computation failed: ${message ?? "its code did not load"}.`);
    return started;
  }

  function endWorker(): void {
    clearTimeout(deadline);
    if (worker) worker.onmessage = worker.onerror = null;
    worker?.terminate();
    worker = undefined;
  }

  onScopeDispose(endWorker);
  return { answer, busy, ask, stop };
}
