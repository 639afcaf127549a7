import { closestApproach, LARGEST_DISTANCE } from "./doubles.js";
import { NONE } from "./nodes.js";
import type { Sample } from "./sample.js";

/** Where a cell ends. A closed edge is a sample of f, which the cells on both sides share. */
export type Edge = Sample | OpenEdge;

/** A limit, a break point, infinity, or a jump or singularity that was found. f is sampled only beside it. */
export class OpenEdge {
  /**
   * @param step The height of the jump that was found here, whose place is known only to rounding.
   * @param octaves How far the cells at this edge have been cut back toward it.
   * @param probes The samples between the edge and the first node, from the outermost in.
   * @param ladderDepth The depth to which they are a whole ladder: 1 if there is none, and 0 at the closest approach.
   */
  constructor(
    readonly x: number,
    readonly step = 0,
    readonly octaves = 0,
    readonly probes: readonly Sample[] = NONE,
    readonly ladderDepth = 1,
  ) {}

  get open(): true {
    return true;
  }

  get laddered(): boolean {
    return this.ladderDepth < 1;
  }

  /** Whether it is a tail that has been 0 for so long that it is not followed further. */
  get dead(): boolean {
    const { x, probes } = this;
    return this.ladderDepth === 0 && !Number.isFinite(x) && !this.isReachedBy(probes[probes.length - 1].x);
  }

  withProbes(probes: readonly Sample[], ladderDepth = this.ladderDepth): OpenEdge {
    return new OpenEdge(this.x, this.step, this.octaves, probes, ladderDepth);
  }

  /** Whether no probe can come closer to the edge than one at x. */
  isReachedBy(x: number): boolean {
    if (!Number.isFinite(this.x)) return Math.abs(x) > LARGEST_DISTANCE / 2;
    return Math.abs(x - this.x) < 2 * closestApproach(this.x);
  }
}
