import type { Rule } from "@quadkit/rules";
import type { Batch } from "./batch.js";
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
  /**
   * Runs after every step; at the start there is no parent. A status ends the integration.
   * Without one, the panel on top of the queue is split next.
   */
  review(mesh: Mesh<P>, parent: P | undefined, children: readonly P[]): Status | undefined;
}

/**
 * The global adaptive loop: measure the new panels, review the whole, split the worst.
 * It asks for samples and never calls the integrand, so the caller may take its time to answer.
 *
 * @example
 * while (driver.advance(batch)) await fill(batch);
 */
export class Driver<P extends Panel> {
  readonly mesh = new Mesh<P>();
  /** How it ended, once `advance` has returned false. */
  status: Status = "limit-reached";
  evaluations = 0;
  private parent: P | undefined = undefined;
  private probing: Probing<readonly P[]> | undefined = undefined;
  /** Where the samples of each child start in the batch. */
  private readonly offsets: number[] = [0, 0];
  private started = false;

  /** @param children The starting panels, from left to right. */
  constructor(
    private readonly strategy: Strategy<P>,
    private children: readonly P[],
  ) {}

  /** Reads the answer to the last request from `batch` and writes the next one, or returns false. */
  advance(batch: Batch): boolean {
    do {
      if (this.started && !this.probing && !this.step(batch)) return false;
      this.started = true;
      if (!this.probing || !this.requestProbes(this.probing, batch)) this.requestChildren(batch);
    } while (batch.count === 0);
    this.evaluations += batch.count;
    return true;
  }

  private step(batch: Batch): boolean {
    const { strategy, mesh, parent, children, offsets } = this;
    for (let i = 0; i < children.length; i++) strategy.rule.estimate(children[i], batch.ys, offsets[i]);
    mesh.replace(parent, children);

    const status = strategy.review(mesh, parent, children);
    if (status) this.status = status;
    const worst = status ? undefined : mesh.queue.pop();
    if (!worst) return false;

    const split = strategy.split(worst);
    this.parent = worst;
    if (isPanels(split)) this.children = split;
    else this.probing = split;
    return true;
  }

  private requestProbes(probing: Probing<readonly P[]>, batch: Batch): boolean {
    const next = probing.next(batch.ys);
    if (next.done) {
      this.probing = undefined;
      this.children = next.value;
      return false;
    }
    batch.count = next.value.length;
    batch.reserve(batch.count);
    for (let i = 0; i < batch.count; i++) batch.xs[i] = next.value[i];
    return true;
  }

  private requestChildren(batch: Batch): void {
    const { children, offsets } = this;
    const { rule } = this.strategy;
    batch.reserve(children.length * rule.size);
    let count = 0;
    for (let i = 0; i < children.length; i++) {
      offsets[i] = count;
      count += rule.locate(children[i], batch.xs, count);
    }
    batch.count = count;
  }
}

const isPanels = Array.isArray as <P>(split: readonly P[] | Probing<readonly P[]>) => split is readonly P[];
