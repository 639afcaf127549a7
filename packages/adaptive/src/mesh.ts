import type { Panel } from "./panel.js";
import { Queue } from "./queue.js";

/** A panel that was this many times the whole leaves running totals that are mostly its own rounding. */
const OVERWHELMING = 1e3;

/** The current subdivision: its panels in order, the queue of those to split, and their running totals. */
export class Mesh<P extends Panel = Panel> {
  /** The leftmost panel; `next` leads to the others. */
  first: P | undefined = undefined;
  count = 0;
  value = 0;
  error = 0;
  magnitude = 0;
  queue = new Queue<P>();

  /** Puts measured panels in the place of their parent, which has left the queue; or starts the mesh. */
  replace(parent: P | undefined, children: readonly P[]): void {
    let value = 0;
    let error = 0;
    let magnitude = 0;
    let left = parent?.previous;
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      value += child.value;
      error += child.error;
      magnitude += child.magnitude;
      this.link(left, child);
      this.queue.push(child);
      left = child;
    }
    this.link(left, parent?.next);
    this.count += children.length - (parent ? 1 : 0);
    this.value = this.value + value - (parent ? parent.value : 0);
    this.error = this.error + error - (parent ? parent.error : 0);
    this.magnitude = this.magnitude + magnitude - (parent ? parent.magnitude : 0);
    if (parent && parent.magnitude > OVERWHELMING * this.magnitude) this.resum();
  }

  /** The panels from left to right. */
  panels(): P[] {
    const panels = new Array<P>(this.count);
    for (let panel = this.first, i = 0; panel; panel = panel.next) panels[i++] = panel;
    return panels;
  }

  /** Sums the totals afresh, which sheds the rounding errors of panels long gone. */
  resum(): void {
    let value = 0;
    let lost = 0;
    let error = 0;
    let magnitude = 0;
    for (let panel = this.first; panel; panel = panel.next) {
      // Knuth's two-sum recovers what each addition rounds away.
      const sum = value + panel.value;
      const added = sum - value;
      lost += value - (sum - added) + (panel.value - added);
      value = sum;
      error += panel.error;
      magnitude += panel.magnitude;
    }
    this.value = Number.isFinite(lost) ? value + lost : value;
    this.error = error;
    this.magnitude = magnitude;
  }

  /** Builds the queue afresh, after priorities have changed. */
  requeue(): void {
    this.queue = new Queue();
    for (let panel = this.first; panel; panel = panel.next) this.queue.push(panel);
  }

  private link(left: P | undefined, right: P | undefined): void {
    if (left) left.next = right;
    else this.first = right;
    if (right) right.previous = left;
  }
}
