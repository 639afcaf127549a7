import { closestApproach } from "../cells/doubles.js";
import type { OpenEdge } from "../cells/edge.js";
import { withLadder } from "../cells/ladder.js";
import { NODES } from "../cells/nodes.js";
import { Sample } from "../cells/sample.js";
import type { Aim, Finding, Successor } from "../finding.js";
import { CLOSE, CLOSE_STEPS, LOUDEST_NOISE } from "../fit/close-up.js";
import { isSimpleFraction, PURE_POWER } from "../fit/exponent.js";
import type { Fit } from "../fit/fit.js";
import type { Gap } from "../fit/gap.js";
import { misfitOf } from "../fit/model.js";
import type { Reading } from "../fit/reading.js";
import { cutBack, halve, octavesOfRoom } from "../steps/cutting.js";
import { inheritRoughest } from "../steps/inherit.js";
import { beyondDoubles } from "../verdict.js";
import { lastSignOfLife } from "./distant-tail.js";

/**
 * An end is cut back until its error should be this share of the tolerance.
 * Lower: it is cut back further than it need be. Higher: it must be cut again.
 */
const SHARE_OF_TOLERANCE = 1 / 8;
/**
 * The first cut toward an edge goes at most this deep, and each later one twice as deep as all before it.
 * Lower: the cuts land in the noise beside a limit other than 0, and the run is flagged.
 * Higher: one that levels off soon is overshot, and flagged.
 */
const FIRST_OCTAVES = 8;
/**
 * No one cut goes deeper than this.
 * Lower: a slow tail takes more cuts.
 * Higher: the far cut-off of a power is overshot, and flagged.
 */
const MOST_OCTAVES = 256;

/** The trouble is at an open edge. Probes may vouch for the model there, and else the cell is cut back toward it. */
export class SingularEnd implements Finding {
  readonly kind = "singular-end";

  private constructor(
    private readonly fit: Fit,
    private readonly gap: Gap | undefined,
  ) {}

  /** Most of the error lies between an edge and the first node. */
  static inGap({ lead }: Reading): SingularEnd | undefined {
    return lead.troubledGap && new SingularEnd(lead, lead.troubledGap);
  }

  /** The roughness gathers at the nodes next to an edge. */
  static atNodes({ lead, cell, roughness: { node, local } }: Reading): SingularEnd | undefined {
    const atEdge = (cell.near.open && node <= 1) || (cell.far.open && node >= NODES - 2);
    return local && atEdge && lead.outlier === undefined ? new SingularEnd(lead, undefined) : undefined;
  }

  /** However small the error looks, the probes show more of f than the nodes do. */
  static outweighing({ fits }: Reading): SingularEnd | undefined {
    const fit = fits.find(({ troubledGap, error }) => troubledGap?.outweighsCell && error < Infinity);
    return fit && new SingularEnd(fit, fit.troubledGap);
  }

  remedy(reading: Reading, aim: Aim): Successor[] {
    return (this.gap && this.probe(this.gap, aim)) ?? this.cut(reading, aim);
  }

  private probe({ edge, suspect, missingRung }: Gap, { problem }: Aim): Successor[] | undefined {
    const { cell, piece, error } = this.fit;
    if (suspect !== undefined) return [cell.withEdge(this.withCloseUpOf(suspect, edge))];
    const good = isSimpleFraction(piece.exponent) ? LOUDEST_NOISE : PURE_POWER;
    const credible = piece.size > 0 && (piece.tail <= good * piece.size || error === Infinity);
    // With no weight and f bounded, what lies deeper than rounding cannot count.
    const deepest = problem.kernel === undefined && piece.power >= 0 ? Number.EPSILON : 0;
    if (credible && edge.ladderDepth > deepest) return [withLadder(cell, edge, deepest)];
    return missingRung === undefined
      ? undefined
      : [cell.adopting([new Sample(cell.pointNear(edge, missingRung))])];
  }

  private withCloseUpOf(suspect: Sample, edge: OpenEdge): OpenEdge {
    const { cell, piece, component } = this.fit;
    const depth = cell.depthOf(edge, suspect.x);
    const loudness = Math.abs(misfitOf(piece, component, suspect)) / piece.size;
    const finest = Number.isFinite(edge.x) ? closestApproach(edge.x) / 2 / cell.chart.to : 0;
    // A value that has cancelled to n digits stays put until x moves in its nth digit.
    const spacing = Math.max(depth * Math.max(CLOSE, 2 * loudness), finest);
    const closeUp = CLOSE_STEPS.map((steps) => new Sample(cell.pointNear(edge, depth + steps * spacing)));
    const examined = new Sample(suspect.x, suspect.ys, closeUp);
    return edge.withProbes(edge.probes.map((probe) => (probe === suspect ? examined : probe)));
  }

  private cut(reading: Reading, { tolerance }: Aim): Successor[] {
    const { cell, error, nearGap } = this.fit;
    if (nearGap === undefined || cell.far.open) return inheritRoughest(reading, halve(cell));
    // The error falls at least with the mass that is left at the edge.
    const needed = Math.log2(error / (SHARE_OF_TOLERANCE * tolerance)) / Math.max(nearGap.rate, 0);
    const wanted = needed >= 0 && !nearGap.outweighsCell ? Math.max(Math.ceil(needed), 2) : Infinity;
    const allowed = Math.min(Math.max(FIRST_OCTAVES, 2 * nearGap.edge.octaves), MOST_OCTAVES);
    const alive = nearGap.edge.dead ? Math.max(1, Math.floor(-Math.log2(lastSignOfLife(reading)))) : Infinity;
    const octaves = Math.min(wanted, allowed, alive, octavesOfRoom(cell));
    if (!(octaves >= 1)) return [{ cell, finding: { kind: "resolution-limit", explain: beyondDoubles } }];
    return inheritRoughest(reading, cutBack(cell, nearGap.edge, octaves));
  }
}
