import type { Rule } from "@quadkit/rules";
import type { Batch } from "./batch.js";
import { turnOfLoop } from "./loop.js";
import { Mesh } from "./mesh.js";
import type { Panel } from "./panel.js";
import type { Status } from "./result.js";

/** A computation that needs single samples on its way: it yields abscissae and is sent their values. */
export type Probing<Outcome> = Generator<readonly number[], Outcome, Float64Array>;

/** Everything that tells one adaptive method from another. */
export interface Strategy<P extends Panel> {
  readonly rule: Rule<P>;
  /** The panels that replace this one, from left to right. It may probe the integrand to place them. */
  split(panel: P): readonly P[] | Probing<readonly P[]>;
  /** Puts the measured children in the mesh, if they may take the place of more than their parent. */
  place?(mesh: Mesh<P>, parent: P, children: readonly P[]): void;
  /**
   * Runs after every step; at the start there is no parent. A status ends the integration.
   * Without one, the panel on top of the queue is split next.
   */
  review(mesh: Mesh<P>, parent: P | undefined, children: readonly P[]): Status | undefined;
}

/** Fills in panels by itself, as a rule does that is fused with its integrand. */
export interface Gauge<P extends Panel> {
  /** Returns the number of evaluations. */
  measure(panels: readonly P[]): number;
}

/**
 * The global adaptive loop: measure the new panels, review the whole, split the worst.
 * It asks for samples and never calls the integrand, so the caller may take its time to answer.
 *
 * @example
 * const halving: Strategy<Panel> = {
 *   rule: kronrod15,
 *   split: ({ a, b }) => [new Panel(a, (a + b) / 2), new Panel((a + b) / 2, b)],
 *   review: (mesh) => (mesh.error < 1e-9 ? "ok" : undefined),
 * };
 * const driver = new Driver(halving, [new Panel(0, 1)]);
 * const batch = new Batch();
 * while (driver.advance(batch)) batch.ys.set(batch.xs.subarray(0, batch.count).map(Math.sqrt));
 * driver.mesh.value; // 0.66666666…, which is 2/3
 */
export class Driver<P extends Panel> {
  readonly mesh = new Mesh<P>();
  /** How it ended, once `advance` has returned false. */
  status: Status = "limit-reached";
  evaluations = 0;
  readonly #strategy: Strategy<P>;
  #children: readonly P[];
  #parent: P | undefined;
  #probing: Probing<readonly P[]> | undefined;
  /** Where the samples of each child start in the batch. */
  readonly #offsets: number[] = [0, 0];
  /** Whether the last request was for the samples of the children. */
  #measuring = false;

  /** @param children The starting panels, from left to right. */
  constructor(strategy: Strategy<P>, children: readonly P[]) {
    this.#strategy = strategy;
    this.#children = children;
  }

  /** Begins another integration by the same strategy, in the memory of the last. */
  restart(panels: readonly P[]): void {
    this.#children = panels;
    this.#parent = this.#probing = undefined;
    this.status = "limit-reached";
    this.evaluations = 0;
    this.#measuring = false;
  }

  /** Reads the answer to the last request from `batch` and writes the next one, or returns false. */
  advance(batch: Batch): boolean {
    for (;;) {
      if (this.#measuring) {
        this.#readSamples(batch);
        if (!this.#step()) return false;
      }
      if (this.#probing !== undefined && this.#requestProbes(this.#probing, batch)) return true;
      this.#measuring = true;
      if (this.#requestSamples(batch)) return true;
    }
  }

  /**
   * Runs to the end in place of `advance`, for a strategy that never probes and a gauge that needs no samples.
   * @internal
   */
  run(gauge: Gauge<P>): void {
    do this.evaluations += gauge.measure(this.#children);
    while (this.#step());
  }

  /** Puts the measured children in the mesh and, unless that ends the integration, splits the worst panel. */
  #step(): boolean {
    const { mesh } = this;
    const split = turnOfLoop(this.#strategy, mesh, this.#children, this.#parent);
    if (typeof split === "string") {
      this.status = split;
      return false;
    }
    this.#parent = mesh.queue.top;
    if (isPanels(split)) this.#children = split;
    else this.#probing = split;
    return true;
  }

  #requestSamples(batch: Batch): boolean {
    const children = this.#children;
    const offsets = this.#offsets;
    const { rule } = this.#strategy;
    batch.reserve(children.length * rule.size);
    const { xs } = batch;
    let count = 0;
    for (let i = 0; i < children.length; i++) {
      offsets[i] = count;
      count += rule.locate(children[i], xs, count);
    }
    this.evaluations += count;
    batch.count = count;
    return count > 0;
  }

  #readSamples({ ys }: Batch): void {
    const children = this.#children;
    const offsets = this.#offsets;
    const { rule } = this.#strategy;
    for (let i = 0; i < children.length; i++) rule.estimate(children[i], ys, offsets[i]);
  }

  #requestProbes(probing: Probing<readonly P[]>, batch: Batch): boolean {
    const next = probing.next(batch.ys);
    if (next.done) {
      this.#probing = undefined;
      this.#children = next.value;
      return false;
    }
    this.#measuring = false;
    this.evaluations += next.value.length;
    batch.count = next.value.length;
    batch.reserve(batch.count);
    for (let i = 0; i < batch.count; i++) batch.xs[i] = next.value[i];
    return true;
  }
}

const isPanels = Array.isArray as <P>(split: readonly P[] | Probing<readonly P[]>) => split is readonly P[];
