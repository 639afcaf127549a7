import type { Piece } from "@quadkit/piecewise";
import type { Cell } from "../cells/cell.js";
import type { OpenEdge } from "../cells/edge.js";
import { GAP } from "../cells/nodes.js";
import type { Sample } from "../cells/sample.js";
import { explains, MARGIN, noiseLaw } from "../ends/rule.js";
import { LOUDEST_NOISE, scatters } from "./close-up.js";
import { misfitOf } from "./model.js";

/** Two probes this many octaves apart are at one place, as far as the law of the noise goes. */
const ADJACENT = 1 / 4;

/**
 * Holds the probes from `first` on to the rule, for a model that is continued into the noise of its gap. It gives the
 * probe that still needs a close-up and the depths that still need a probe, or nothing if noise does not explain them.
 */
export function hearProbes(
  cell: Cell,
  edge: OpenEdge,
  piece: Piece,
  component: number,
  first: number,
): { suspect: Sample | undefined; missingRungs: number[]; noise: number } | undefined {
  const misfitAt = (sample: Sample): number => Math.abs(misfitOf(piece, component, sample)) / piece.size;
  const rungs = edge.probes
    .slice(first)
    .map((probe) => ({ probe, octaves: -Math.log2(cell.depthOf(edge, probe.x)), misfit: misfitAt(probe) }));
  const heard = rungs.filter(({ probe }) => probe.closeUp.length > 0 && scatters(piece, component, probe));
  if (heard[0] !== rungs[0]) return undefined;
  // Rounding is off by up to half a step.
  const hearings = heard.map(({ probe, octaves }) => ({
    octaves,
    loudness: 2 * Math.max(...[probe, ...probe.closeUp].map(misfitAt)),
  }));
  const law = noiseLaw(hearings);
  const noise = hearings.length > 1 ? law(-Math.log2(GAP)) : 0;

  // The noise is measured once more, as deep as it is still faint.
  const gross = rungs.findIndex(({ misfit }) => !(misfit <= LOUDEST_NOISE));
  const { loudness } = hearings[hearings.length - 1];
  const louder = rungs
    .slice(0, gross < 0 ? undefined : gross)
    .filter(({ probe, misfit }) => probe.closeUp.length === 0 && !explains(misfit, loudness));
  const tries = rungs.filter(({ probe }) => probe.closeUp.length > 0).length;
  if (hearings.length === 1 && louder.length > 0 && tries < 3)
    return { suspect: louder[louder.length - 1].probe, missingRungs: [], noise };

  const missed = rungs.findIndex(({ octaves, misfit }) => !explains(misfit, law(octaves)));
  if (missed >= 0 && (hearings.length > 1 || tries > 1)) return undefined;
  // One hearing is no law, so another is sought before the first miss. With a law, a jump could hide between two
  // probes if the noise grows much from one to the next.
  const missingRungs = rungs.slice(1).flatMap(({ octaves: inner }, i) => {
    const outer = rungs[i].octaves;
    const wanted =
      missed >= 0 ? i + 1 === missed : MARGIN * law(outer) < 1 && law(inner) > MARGIN * law(outer);
    const depth = 2 ** -(outer / 2 + inner / 2);
    return wanted && inner - outer > ADJACENT && !edge.isReachedBy(cell.pointNear(edge, depth))
      ? [depth]
      : [];
  });
  return missed >= 0 && missingRungs.length === 0 ? undefined : { suspect: undefined, missingRungs, noise };
}
