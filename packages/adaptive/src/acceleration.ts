import { EpsilonTable, type Extrapolated } from "@quadkit/extrapolation";
import type { Goal } from "./goal.js";
import type { Mesh } from "./mesh.js";
import type { Panel } from "./panel.js";
import type { Status } from "./result.js";

/** After this many stalls among the large intervals, their error is taken to be rounding. */
const MAX_STALLS = 5;
/** Extrapolation gives up after this many terms without progress, if it is far ahead of the plain sum. */
const MAX_FRUITLESS_TERMS = 5;
const FAR_AHEAD = 1e-3;
/** A limit that differs from the plain sum by more than this factor is a sign of divergence. */
const PLAUSIBLE_RATIO = 100;
const NO_LIMIT: Extrapolated = { value: 0, error: Infinity };

/**
 * De Doncker's extrapolation of an adaptive subdivision.
 *
 * Near a singularity, the error of the sum falls geometrically with the depth of the smallest intervals,
 * provided that the large ones are accurate. So once the worst interval is a small one, the small ones
 * are set aside until the large ones meet the tolerance. The sum is then one term for Wynn's ε, and
 * "small" moves one level down.
 */
export class Acceleration {
  readonly #table = new EpsilonTable();
  /** Intervals at this depth or deeper are small. */
  #smallDepth = 1;
  readonly #setAside: Panel[] = [];
  #errorOverLargeIntervals = 0;
  #tolerance = 0;
  #phase: "waiting" | "descending" | "catching-up" | "abandoned" = "waiting";
  #stalls = 0;
  #fruitlessTerms = 0;
  #best = NO_LIMIT;
  #errorOverLargeIntervalsAtBest = 0;
  #startingMagnitude = 0;
  #oneSigned = false;
  #fromDepth = 0;
  #goal!: Goal;

  /** Begins with a mesh that has not been split, and forgets any integration before. */
  start(mesh: Mesh, goal: Goal, fromDepth: number): this {
    this.#goal = goal;
    this.#fromDepth = fromDepth;
    this.#smallDepth = 1;
    this.#stalls = this.#fruitlessTerms = 0;
    this.#best = NO_LIMIT;
    this.#errorOverLargeIntervals = mesh.error;
    this.#tolerance = goal.tolerance(mesh.value, mesh.magnitude);
    this.#phase = fromDepth > 1 ? "waiting" : "descending";
    this.#startingMagnitude = mesh.magnitude;
    this.#oneSigned = Math.abs(mesh.value) >= (1 - 50 * Number.EPSILON) * mesh.magnitude;
    while (this.#setAside.length > 0) this.#setAside.pop();
    this.#table.clear();
    if (fromDepth === 0) this.#table.add(mesh.value);
    return this;
  }

  noteStall(): void {
    if (this.#phase === "catching-up") this.#stalls++;
  }

  /** Follows one split, and leaves the interval to split next on top of the queue. */
  step(mesh: Mesh, parent: Panel, children: readonly Panel[]): Status | undefined {
    if (this.#phase === "abandoned") return undefined;
    if (mesh.count === 2 && this.#phase !== "waiting") {
      this.#tolerance = this.#goal.tolerance(mesh.value, mesh.magnitude);
      return this.#addTerm(mesh);
    }
    this.#errorOverLargeIntervals -= parent.error;
    if (parent.depth + 1 < this.#smallDepth) {
      this.#errorOverLargeIntervals += children[0].error + (children.length > 1 ? children[1].error : 0);
    }

    const worstDepth = mesh.queue.top?.depth ?? 0;
    if (this.#phase !== "catching-up" && worstDepth < this.#smallDepth) return undefined;
    if (this.#phase === "waiting") {
      this.#descend(mesh);
      this.#tolerance = this.#goal.tolerance(mesh.value, mesh.magnitude);
      if (worstDepth + 1 < this.#fromDepth) this.#phase = "waiting";
      return undefined;
    }
    this.#phase = "catching-up";
    const lagging = this.#stalls < MAX_STALLS && this.#errorOverLargeIntervals > this.#tolerance;
    return lagging && this.#bringUpLargeInterval(mesh) ? undefined : this.#addTerm(mesh);
  }

  /** The final status, with the extrapolated limit unless the plain sum is the better answer. */
  conclude(mesh: Mesh, status: Status): { status: Status; limit?: Extrapolated } {
    const { value } = this.#best;
    let { error } = this.#best;
    if (error === Infinity) return { status };
    if (this.#stalls >= MAX_STALLS) {
      error += this.#errorOverLargeIntervalsAtBest;
      if (status === "ok") status = "roundoff";
    }
    const limit = { value, error };
    const sum = mesh.value;
    if (status !== "ok") {
      const relative = value !== 0 && sum !== 0;
      if (relative ? error / Math.abs(value) > mesh.error / Math.abs(sum) : error > mesh.error) {
        return { status };
      }
      if (sum === 0) return { status, limit };
    }
    // Where the integral nearly cancels, the ratio of two estimates of it means nothing.
    const size = Math.max(Math.abs(value), Math.abs(sum));
    if (!this.#oneSigned && size <= this.#startingMagnitude / PLAUSIBLE_RATIO) return { status, limit };
    const ratio = value / sum;
    const diverges = ratio < 1 / PLAUSIBLE_RATIO || ratio > PLAUSIBLE_RATIO || mesh.error > Math.abs(sum);
    return { status: diverges ? "divergent" : status, limit };
  }

  #bringUpLargeInterval({ queue }: Mesh): boolean {
    for (let top = queue.top; top; top = queue.top) {
      if (top.depth < this.#smallDepth) return true;
      queue.pop();
      this.#setAside.push(top);
    }
    return false;
  }

  #addTerm(mesh: Mesh): Status | undefined {
    const extrapolates = this.#table.size >= 2;
    const limit = this.#table.add(mesh.value);
    if (extrapolates) {
      this.#fruitlessTerms++;
      const exhausted =
        this.#fruitlessTerms > MAX_FRUITLESS_TERMS && this.#best.error < FAR_AHEAD * mesh.error;
      if (limit.error < this.#best.error) {
        this.#best = limit;
        this.#fruitlessTerms = 0;
        this.#errorOverLargeIntervalsAtBest = this.#errorOverLargeIntervals;
        this.#tolerance = this.#goal.tolerance(limit.value, mesh.magnitude);
        if (limit.error <= this.#tolerance) return "ok";
      }
      if (exhausted) return "extrapolation-roundoff";
    }
    this.#descend(mesh);
    if (extrapolates && this.#table.size === 1) this.#phase = "abandoned";
    return undefined;
  }

  #descend(mesh: Mesh): void {
    for (let panel = this.#setAside.pop(); panel; panel = this.#setAside.pop()) mesh.queue.push(panel);
    this.#smallDepth++;
    this.#errorOverLargeIntervals = mesh.error;
    this.#phase = "descending";
  }
}
