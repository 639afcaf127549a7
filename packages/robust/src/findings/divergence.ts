import { GAP } from "../cells/nodes.js";
import { believedProbes, logMassAt } from "../fit/gap.js";
import type { Reading } from "../fit/reading.js";
import type { Problem } from "../problem.js";
import type { Diagnosis, Finding, Integral, Part } from "./finding.js";
import { brief, divergent, near } from "./wording.js";

/** The mass of an octave does not fall toward an open edge at the nodes, and never starts to. */
export class Divergence implements Finding {
  readonly kind = "divergence";

  /** @param sign That of f beside the edge. */
  private constructor(
    private readonly component: number,
    readonly sign: number,
    private readonly exponent: number,
  ) {}

  static find({ lead: { piece, component, nearGap: gap }, cell }: Reading): Divergence | undefined {
    if (gap === undefined || gap.rate > 0) return undefined;
    const { edge } = gap;
    // Beside a point far from 0, a narrow cell leaves the ladder fewer octaves than the nodes span: too few to tell.
    const tall = cell.depthOf(edge, edge.probes[edge.probes.length - 1].x) < GAP * GAP;
    if (!tall || edge.ladderDepth > 0 || gap.suspect || gap.missingRung !== undefined) return undefined;
    const atFirstNode = Math.log(Math.abs(piece.samples[0])) + gap.rate * Math.log(GAP);
    const masses = [
      atFirstNode,
      ...believedProbes(cell, gap).map((probe) =>
        logMassAt(probe, { cell, edge, piece, component }, gap.rate),
      ),
    ];
    const holdsUp = masses[masses.length - 1] >= Math.max(...masses) - Math.LN2;
    return holdsUp ? new Divergence(component, Math.sign(piece.samples[0]), piece.exponent) : undefined;
  }

  /** An infinity of the right sign, where no weight may change that. */
  integral({ value, values, magnitude }: Reading, { kernel }: Problem): Integral {
    const infinity = kernel ? Number.NaN : this.sign * Infinity;
    const each = (found: number, k: number): number => (k === this.component ? infinity : found);
    return { value: each(value, 0), values: values?.map(each), error: Infinity, magnitude };
  }

  overrule({ cell, next }: Part): Diagnosis {
    const { x } = cell.near;
    const finite = Number.isFinite(x);
    const power = brief(finite ? this.exponent : -this.exponent, 3);
    const base = finite && brief(x) !== 0 ? `|x ${x < 0 ? "+" : "-"} ${brief(Math.abs(x))}|` : "x";
    const law =
      power === 0
        ? "does not decay"
        : `${finite || power > 0 ? "grows" : "falls only"} like ${base}^${power}`;
    const opposed =
      next?.cell.near.x === x && next.settled instanceof Divergence && next.settled.sign === -this.sign;
    const cure = "for a principal value, take the pole out of f and pass it as a cauchy weight";
    return divergent(near(x), law, power === -1 && opposed ? cure : undefined);
  }
}
