import type { Piece } from "@quadkit/piecewise";
import type { Cell } from "../cells/cell.js";
import type { OpenEdge } from "../cells/edge.js";
import { GAP } from "../cells/nodes.js";
import type { Sample } from "../cells/sample.js";
import { explains, MARGIN, noiseLaw } from "../ends/rule.js";
import { LOUDEST_NOISE, scatters } from "./close-up.js";
import { misfitOf, significantMisfit } from "./model.js";

/** Two probes this many octaves apart are at one place, as far as the law of the noise goes. */
const ADJACENT = 1 / 4;
/** Two hearings that are fewer octaves apart would give the noise too steep a law by chance. */
const LEVER = 3;
/** A close-up can miss the noise by chance, but not so many. */
const MOST_CLOSE_UPS = 4;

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
  const misfitAt = (sample: Sample): number => misfitOf(piece, component, sample) / piece.size;
  const own = significantMisfit(piece) / piece.size;
  const rungs = edge.probes.slice(first).map((probe) => ({
    probe,
    octaves: -Math.log2(cell.depthOf(edge, probe.x)),
    misfit: Math.max(0, Math.abs(misfitAt(probe)) - own),
  }));
  const examined = rungs.filter(({ probe }) => probe.closeUp.length > 0);
  const heard = examined.filter(({ probe }) => scatters(piece, component, probe));
  if (heard[0] !== rungs[0]) return undefined;
  // Rounding is off by up to half a step.
  const hearings = heard.map(({ probe, octaves }) => ({
    octaves,
    loudness: 2 * Math.max(...[probe, ...probe.closeUp].map((sample) => Math.abs(misfitAt(sample)))),
  }));
  // The noise at the first node is at most the roughness there, which must do if no other has been heard.
  const atNodes = { octaves: Math.min(-Math.log2(GAP), hearings[0].octaves - LEVER), loudness: own / 2 };
  const law = noiseLaw(hearings.length > 1 ? hearings : [atNodes, ...hearings]);
  const noise = hearings.length > 1 ? law(-Math.log2(GAP)) : atNodes.loudness;

  // The noise is measured again as deep as it is still faint, and wherever its law falls short of that.
  const gross = rungs.findIndex(({ misfit }) => !(misfit <= LOUDEST_NOISE));
  const expected = (octaves: number): number =>
    Math.min(law(octaves), hearings[hearings.length - 1].loudness);
  const suspect = rungs
    .slice(0, gross < 0 ? undefined : gross)
    .filter(
      ({ probe, octaves, misfit }) => probe.closeUp.length === 0 && !explains(misfit, expected(octaves)),
    )
    .at(-1)?.probe;
  if (suspect && examined.length < MOST_CLOSE_UPS) return { suspect, missingRungs: [], noise };
  if (!rungs.every(({ octaves, misfit }) => explains(misfit, law(octaves)))) return undefined;

  // A jump could hide between two probes if the noise grows much from one to the next.
  const missingRungs = rungs.slice(1).flatMap(({ octaves: inner }, i) => {
    const outer = rungs[i].octaves;
    const depth = 2 ** -(outer / 2 + inner / 2);
    const wanted = MARGIN * law(outer) < 1 && law(inner) > MARGIN * law(outer) && inner - outer > ADJACENT;
    return wanted && !edge.isReachedBy(cell.pointNear(edge, depth)) ? [depth] : [];
  });
  return { suspect: undefined, missingRungs, noise };
}
