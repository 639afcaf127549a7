import { Panel } from "@quadkit/adaptive";
import type { Domain } from "../domains/domain.js";
import type { Fit } from "./fit.js";
import type { Side } from "./side.js";

/** A position in the cube at which the integrand is known, and which a cell must explain. */
export interface Witness {
  readonly position: readonly number[];
  readonly y: number;
}

/** A box in the unit cube of a domain. As a `Panel`, it has its range on the first axis. */
export class Cell extends Panel {
  fits: readonly Fit[] = [];
  /** The axes on which only a line is to be sampled, to test a fit that is already known. */
  testing: readonly number[] = [];
  /** The part of the error that comes of witnesses that the nodes have missed. */
  missed = 0;
  /** The integral of the size of the integrand over those of its faces that cut off a tail. */
  leak = 0;
  /** The largest size of the integrand at a node. */
  height = 0;
  /** Whether it must be refined, however small its error is. */
  doubted = false;

  /** @param ancestry The roughness of each of its ancestors that had any, from the oldest on. */
  constructor(
    readonly domain: Domain,
    readonly sides: readonly Side[],
    public witnesses: readonly Witness[],
    readonly ancestry: readonly number[] = [],
  ) {
    super(sides[0].from, sides[0].to);
  }

  override get priority(): number {
    return this.doubted ? Infinity : this.error;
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

  /** The same cell, to have its fits on some axes tested. */
  toTest(axes: readonly number[]): Cell {
    const { value, magnitude, fits, missed, leak, height } = this;
    const copy = new Cell(this.domain, this.sides, this.witnesses, this.ancestry);
    return Object.assign(copy, { value, magnitude, fits, missed, leak, height, testing: axes });
  }
}
