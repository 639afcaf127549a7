import type { Call } from "./call.js";

/** The part of the standard `AbortSignal` that is used. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The options that every asynchronous routine takes. */
export interface AsyncOptions {
  /** Rejects the call with the signal's reason, and starts nothing more. Requests already made are left to finish. */
  signal?: AbortSignalLike | undefined;
  /**
   * The most calls of the integrand that may be unanswered at once: a whole number from 1, or `Infinity`.
   * A vectorized integrand gets each batch in a single call, one at a time, so it is always within the limit.
   * @defaultValue 256
   */
  concurrency?: number | undefined;
}

/** Enough to keep a large pool of workers busy, and well below the usual limit of 1,024 open files. */
const DEFAULT_CONCURRENCY = 256;

/** Checks the options of an asynchronous routine and fills in their defaults, ready for `sampleAsync`. */
export function readAsyncOptions(call: Call, options: AsyncOptions = {}): AsyncOptions {
  const { signal, concurrency = DEFAULT_CONCURRENCY } = options;
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw call.mistake("signal", "an AbortSignal", signal);
  }
  if (concurrency !== Infinity && !(Number.isInteger(concurrency) && concurrency >= 1)) {
    const isNumber = typeof concurrency === "number";
    throw call.mistake("concurrency", "a whole number from 1, or Infinity", concurrency, isNumber);
  }
  return { signal, concurrency };
}
