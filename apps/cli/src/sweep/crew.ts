import { Piscina } from "piscina";
import type { Shift } from "./shift.js";
import type { WorkerData } from "./task.js";

/** Long enough to make the messages cheap, and short enough to keep the output flowing. */
const SHIFT_MS = 50;

/** With a second shift in hand, a worker need not wait for the main thread, which is computing too. */
const SHIFTS_EACH = 2;

/** The worker threads of one sweep. */
export class Crew {
  /** The first thing that went wrong. No shift is assigned after it. */
  failure: unknown;
  private pool: Piscina<number, Shift> | undefined;
  private readonly shifts = new Set<Promise<void>>();

  constructor(
    private readonly size: number,
    private readonly workerData: WorkerData,
    private readonly deliver: (shift: Shift) => void,
  ) {}

  get isBusy(): boolean {
    return this.shifts.size > 0;
  }

  /** Keeps every worker busy, and starts them the first time. */
  assignShifts(): void {
    while (this.shifts.size < SHIFTS_EACH * this.size && !this.failure) {
      const shift = this.runShift().finally(() => this.shifts.delete(shift));
      this.shifts.add(shift);
    }
  }

  /** Waits until some shift has ended, well or badly. */
  nextReport(): Promise<void> {
    return Promise.race(this.shifts);
  }

  /** Stops the workers, even in the middle of a row. */
  async dismiss(): Promise<void> {
    await this.pool?.destroy();
  }

  private async runShift(): Promise<void> {
    try {
      this.pool ??= this.startPool();
      this.deliver(await this.pool.run(SHIFT_MS));
    } catch (cause) {
      this.fail(cause);
    }
  }

  private startPool(): Piscina<number, Shift> {
    return new Piscina<number, Shift>({
      filename: new URL("./sweep-task.js", import.meta.url).href,
      workerData: this.workerData,
      minThreads: this.size,
      maxThreads: this.size,
      concurrentTasksPerWorker: SHIFTS_EACH,
      // Otherwise a worker takes up both its shifts at once, and reports the first only after the second.
      atomics: "disabled",
    }).on("error", (cause) => this.fail(cause));
  }

  private fail(cause: unknown): void {
    this.failure ??= cause;
  }
}
