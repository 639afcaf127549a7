import type { Part } from "@quadkit/adaptive";
import type { Domain } from "../domains/domain.js";
import type { Fit } from "./fit.js";
import type { Side } from "./side.js";

/** A position in the cube at which the integrand is known, and which a cell must explain. */
export interface Witness {
  readonly position: readonly number[];
  readonly ys: readonly number[];
  /** Whether it is kept for as long as its cell is too rough or too coarse to explain it. */
  readonly lasting: boolean;
}

/** A box in the unit cube of a domain. */
export class Cell implements Part {
  /** The integral of the first component, and of each. */
  value = 0;
  values: readonly number[] = [];
  error = 0;
  magnitude = 0;
  previous: this | undefined = undefined;
  next: this | undefined = undefined;
  fits: readonly Fit[] = [];
  /** The axes on which only a line is to be sampled, to test a fit that is already known. */
  testing: readonly number[] = [];
  /** The part of the error that comes of witnesses that the nodes have missed. */
  missed = 0;
  /** The integral of the size of the integrand over those of its faces that cut off a tail. */
  leak = 0;
  /** The largest size of the integrand at a node. */
  height = 0;
  /** If it is unresolved: the node with the largest sample, or with none. */
  summit: readonly number[] | undefined = undefined;
  /** Samples that stand out from all those around them, as one in a small hole does. */
  lone: readonly Witness[] = [];
  /** Whether it must be refined, however small its error is. */
  doubted = false;
  /** Whether its samples are to be kept once it is measured, and those of its first component if they are. */
  keepsSamples = false;
  samples: Float64Array | undefined = undefined;

  /** @param ancestry The roughness of each of its ancestors that had any, from the oldest on. */
  constructor(
    readonly domain: Domain,
    readonly sides: readonly Side[],
    public witnesses: readonly Witness[],
    readonly ancestry: readonly number[] = [],
  ) {}

  get priority(): number {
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
    const { value, values, magnitude, fits, missed, lone, leak, height } = this;
    const copy = new Cell(this.domain, this.sides, this.witnesses, this.ancestry);
    return Object.assign(copy, { value, values, magnitude, fits, missed, lone, leak, height, testing: axes });
  }
}
