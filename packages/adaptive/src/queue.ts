import type { Panel } from "./panel.js";

/** A binary heap of panels, with the highest priority on top. */
export class Queue<P extends Panel> {
  // The array never shrinks, so that a queue that is used again allocates nothing.
  readonly #heap: P[] = [];
  #size = 0;

  get top(): P | undefined {
    return this.#size > 0 ? this.#heap[0] : undefined;
  }

  clear(): void {
    this.#size = 0;
  }

  push(panel: P): void {
    const heap = this.#heap;
    const { priority } = panel;
    let slot = this.#size++;
    while (slot > 0) {
      const parent = heap[(slot - 1) >> 1];
      if (parent.priority >= priority) break;
      heap[slot] = parent;
      slot = (slot - 1) >> 1;
    }
    heap[slot] = panel;
  }

  pop(): P | undefined {
    const { top } = this;
    if (top !== undefined && --this.#size > 0) this.replaceTop(this.#heap[this.#size]);
    return top;
  }

  /** A pop and a push in one pass. */
  replaceTop(panel: P): void {
    const heap = this.#heap;
    const size = this.#size;
    const { priority } = panel;
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && heap[child + 1].priority > heap[child].priority) child++;
      if (heap[child].priority <= priority) break;
      heap[slot] = heap[child];
      slot = child;
    }
    heap[slot] = panel;
  }
}
