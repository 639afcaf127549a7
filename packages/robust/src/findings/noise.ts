import type { Probing } from "@quadkit/adaptive";
import type { Cell } from "../cells/cell.js";
import { closestApproach } from "../cells/doubles.js";
import { NODES } from "../cells/nodes.js";
import { Sample, samplesAt } from "../cells/sample.js";
import { CLOSE, CLOSE_STEPS, explainsTail } from "../fit/close-up.js";
import { type Fit, isFaint } from "../fit/fit.js";
import { MOST_FITS, type Reading } from "../fit/reading.js";
import type { Aim, Diagnosis, Finding, Outcome, Part } from "./finding.js";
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

/** The roughness is faint enough to be noise. A close-up tells. */
export class PossibleNoise implements Finding {
  readonly kind = "possible-noise";

  static find({ lead, cell }: Reading): PossibleNoise | undefined {
    return mayBeNoise(lead) && cell.closeUps.length < MOST_FITS ? new PossibleNoise() : undefined;
  }

  *remedy({ lead, cell, roughness }: Reading, { problem }: Aim): Probing<Cell[]> {
    const proof = yield* proveNoise(lead, roughness.node, problem.width);
    return proof ? [cell.withCloseUp(proof)] : [];
  }
}

export const mayBeNoise = ({ outlier, noisy, piece }: Fit): boolean =>
  outlier === undefined && !noisy && isFaint(piece);

/** The close-up of a node that shows the roughness of a fit to be noise, if it is. */
export function* proveNoise(
  { cell, piece, component }: Fit,
  roughest: number,
  width: number,
): Probing<Sample | undefined> {
  // Noise from cancellation is loudest at the very last node, though it shows as much at the next.
  const node =
    cell.near.open && roughest <= 2 ? 0 : cell.far.open && roughest >= NODES - 3 ? NODES - 1 : roughest;
  const { x, ys } = cell.nodeSample(node);
  const toNext = cell.nodeAt(node + 1 < NODES ? node + 1 : node - 1) - x;
  const spacing = Math.sign(toNext) * Math.max(CLOSE * Math.abs(toNext), closestApproach(x) / 2);
  const xs = CLOSE_STEPS.map((steps) => cell.inside(x + steps * spacing));
  if (ys.length === 0) xs.push(x);
  const samples = samplesAt(xs, yield xs, width);
  const sample = new Sample(x, ys.length === 0 ? samples.pop()?.ys : ys, samples);
  return explainsTail(piece, component, sample) ? sample : undefined;
}
