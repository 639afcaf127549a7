import { Panel } from "@quadkit/adaptive";
import type { Domain } from "../domains/domain.js";

/** A cell's range on one axis of the unit cube, and the number of nodes there. */
export interface Side {
  readonly from: number;
  readonly to: number;
  readonly order: number;
}

/** What the null rules along one axis show. */
export interface Fit {
  readonly error: number;
  /** The slowest decay from one pair of null rules to the next; 0 if they are all rounding. */
  readonly decay: number;
  /** Whether that is faster than any jump, kink or singularity would allow. */
  readonly resolved: boolean;
}

/** A position in the cube at which the integrand is known, and which a cell must explain. */
export interface Witness {
  readonly position: readonly number[];
  readonly y: number;
}

/** A box in the unit cube of a domain. As a `Panel`, it has its range on the first axis. */
export class Cell extends Panel {
  fits: readonly Fit[] = [];
  /** The part of the error that comes of witnesses that the nodes have missed. */
  missed = 0;
  /** The integral of the size of the integrand over those of its faces that cut off a tail. */
  leak = 0;
  /** The largest size of the integrand at a node. */
  height = 0;
  /** Whether it must be refined, however small its error is. */
  doubted = false;

  constructor(
    readonly domain: Domain,
    readonly sides: readonly Side[],
    public witnesses: readonly Witness[],
  ) {
    super(sides[0].from, sides[0].to);
  }

  override get priority(): number {
    return this.doubted ? Infinity : this.error;
  }

  get size(): number {
    return this.sides.reduce((size, { order }) => size * order, 1);
  }

  get volume(): number {
    return this.sides.reduce((volume, { from, to }) => volume * (to - from), 1);
  }

  get narrowest(): number {
    return Math.min(...this.sides.map(({ from, to }) => to - from));
  }

  /** The part of the error that comes of unresolved shapes. */
  get roughness(): number {
    return this.fits.reduce((sum, { error, resolved }) => (resolved ? sum : sum + error), this.missed);
  }
}
