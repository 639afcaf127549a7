import type { Cell } from "../cells/cell.js";
import { closestApproach } from "../cells/doubles.js";
import { NODES } from "../cells/nodes.js";
import { CLOSE, withCloseUp } from "../fit/close-up.js";
import type { Fit } from "../fit/fit.js";
import { MOST_FITS, type Reading } from "../fit/reading.js";
import type { Diagnosis, Finding, Outcome, Part } from "./finding.js";
import { roundoff } from "./rounding.js";
import { on } from "./wording.js";

/** f is as rough between points thousands of times closer than the nodes, so splitting would gain nothing. */
export class Noise implements Finding {
  readonly kind = "noise";
  readonly auditable = true;

  static find({ lead }: Reading): Noise | undefined {
    return lead.irreducible && lead.noisy ? new Noise() : undefined;
  }

  explain({ cell }: Part, outcome: Outcome): Diagnosis {
    return roundoff(outcome, `: f is noisy ${on(cell)}, or has very many small jumps`);
  }
}

/** The roughness is faint enough to be noise, and there is no close-up yet to tell. */
export class PossibleNoise implements Finding {
  readonly kind = "possible-noise";

  private constructor(private readonly node: number) {}

  static find(reading: Reading): PossibleNoise | undefined {
    return reading.lead.mayBeNoisy ? PossibleNoise.in(reading.lead, reading.roughness.node) : undefined;
  }

  static in({ cell, noisy, mayBeNoisy }: Fit, roughest: number): PossibleNoise | undefined {
    // Noise from cancellation is loudest at the very last node, though it shows as much at the next.
    const node =
      cell.near.open && roughest <= 2 ? 0 : cell.far.open && roughest >= NODES - 3 ? NODES - 1 : roughest;
    const { closeUps } = cell.looks;
    const untested = closeUps.length < MOST_FITS && closeUps.every(({ x }) => x !== cell.nodeAt(node));
    return mayBeNoisy && !noisy && untested ? new PossibleNoise(node) : undefined;
  }

  remedy({ cell }: Reading): Cell[] {
    const sample = cell.nodeSample(this.node);
    const toNext = cell.nodeAt(this.node + 1 < NODES ? this.node + 1 : this.node - 1) - sample.x;
    const spacing = Math.sign(toNext) * Math.max(CLOSE * Math.abs(toNext), closestApproach(sample.x) / 2);
    const closeUp = withCloseUp(sample, (steps) => cell.inside(sample.x + steps * spacing));
    return [cell.withLooks({ closeUps: [...cell.looks.closeUps, closeUp] })];
  }
}
