import { brief, type Cure } from "@quadkit/adaptive";
import { GAP } from "../cells/nodes.js";
import type { Finding, Integral, Outcome, Part, Verdict } from "../finding.js";
import { believedProbes, logMassAt } from "../fit/gap.js";
import type { Reading } from "../fit/reading.js";
import type { Problem } from "../problem.js";
import { CHECK_FORMULA } from "../verdict.js";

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
    if (!tall || edge.ladderDepth > 0 || gap.suspect || gap.missingRungs.length > 0) return undefined;
    const atFirstNode = Math.log(Math.abs(piece.samples[0])) + gap.rate * Math.log(GAP);
    const probes = believedProbes(cell, gap);
    // What keeps changing its sign is a wave or noise, whose size says nothing of its integral.
    if (new Set(probes.slice(probes.length >> 1).map(({ ys }) => ys[component] > 0)).size > 1)
      return undefined;
    const masses = [
      atFirstNode,
      ...probes.map((probe) => logMassAt(probe, { cell, edge, piece, component }, gap.rate)),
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

  overrule({ cell, next }: Part, { problem }: Outcome): Verdict {
    const where = cell.near.x;
    const exponent = Number.isFinite(where) ? this.exponent : -this.exponent;
    const opposed =
      next?.cell.near.x === where && next.settled instanceof Divergence && next.settled.sign === -this.sign;
    const isPole = opposed && brief(exponent, 3) === -1 && problem.kernel === undefined;
    const cure: Cure = isPole ? { kind: "cauchy-weight", at: where } : CHECK_FORMULA;
    return {
      status: "divergent",
      diagnosis: { cause: "power-law", where, exponent, cures: [cure] },
      unbounded: true,
    };
  }
}
