import type { Panel } from "./panel.js";

/** A binary heap of panels, with the highest priority on top. */
export class Queue<P extends Panel> {
  private readonly heap: P[] = [];

  get top(): P | undefined {
    return this.heap.length > 0 ? this.heap[0] : undefined;
  }

  push(panel: P): void {
    const { heap } = this;
    const { priority } = panel;
    let slot = heap.length;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (heap[parent].priority >= priority) break;
      heap[slot] = heap[parent];
      slot = parent;
    }
    heap[slot] = panel;
  }

  pop(): P | undefined {
    const { heap, top } = this;
    const last = heap.pop();
    if (last === undefined || last === top) return top;
    const { priority } = last;
    let slot = 0;
    for (let child = 1; child < heap.length; child = 2 * slot + 1) {
      if (child + 1 < heap.length && heap[child + 1].priority > heap[child].priority) child++;
      if (heap[child].priority <= priority) break;
      heap[slot] = heap[child];
      slot = child;
    }
    heap[slot] = last;
    return top;
  }
}
