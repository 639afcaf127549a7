import type { AsyncOptions } from "./async-options.js";
import { afterTurn, isTurnDue, now } from "./event-loop.js";
import { isPromise } from "./received.js";

/** Numbered requests, each of which is answered at once or by a Promise. */
export interface Requests {
  readonly count: number;
  send(index: number): unknown;
  /** Takes an answer, or throws to refuse it. */
  receive(index: number, answer: unknown): void;
}

/**
 * Sends the requests in order, with at most `concurrency` unanswered. The first failure or abort rejects:
 * nothing is sent or received after it, and later failures are dropped.
 *
 * With a signal it also lets the event loop turn after each time slice, so that the signal can fire.
 */
export function dispatch(
  requests: Requests,
  { signal, concurrency = Infinity }: AsyncOptions,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const start = signal && now();
    let sent = 0;
    let received = 0;
    let settled = false;
    /** Set while it waits for a turn of the event loop. */
    let stopWaiting: (() => void) | undefined;

    function proceed(): void {
      while (!settled && !stopWaiting && sent < requests.count && sent - received < concurrency) {
        if (signal && isTurnDue(start)) stopWaiting = afterTurn(resume);
        else send(sent++);
      }
      if (settled || stopWaiting || received < requests.count) return;
      // Short batches add up, so here the time before this one counts too.
      if (signal && isTurnDue()) stopWaiting = afterTurn(finish);
      else finish();
    }

    function resume(): void {
      stopWaiting = undefined;
      proceed();
    }

    function send(index: number): void {
      try {
        const answer = requests.send(index);
        if (!isPromise(answer)) receive(index, answer);
        else {
          Promise.resolve(answer).then((value) => {
            receive(index, value);
            proceed();
          }, fail);
        }
      } catch (error) {
        fail(error);
      }
    }

    function receive(index: number, answer: unknown): void {
      if (settled) return;
      try {
        requests.receive(index, answer);
        received++;
      } catch (error) {
        fail(error);
      }
    }

    function settle(): void {
      settled = true;
      stopWaiting?.();
      signal?.removeEventListener("abort", abort);
    }

    function finish(): void {
      settle();
      resolve();
    }

    function fail(reason: unknown): void {
      settle();
      reject(reason);
    }

    function abort(): void {
      fail(signal?.reason);
    }

    if (signal?.aborted) abort();
    else signal?.addEventListener("abort", abort);
    proceed();
  });
}
