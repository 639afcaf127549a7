import { ROUNDING_LEVEL } from "@quadkit/adaptive";
import type { Finding, Totals } from "../finding.js";
import type { Reading } from "../fit/reading.js";
import { NEGLIGIBLE } from "../levels.js";

/** A running integral is accurate relative to ∫ |f| so far, down to this share of the whole. The manual states it. */
const RUNNING_FLOOR = 1e-100;

/** The integral is accurate enough, but f itself is wanted, and the model is not close enough at every point. */
export class CoarseModel implements Finding {
  readonly kind = "coarse-model";

  static find(reading: Reading, totals: Totals): CoarseModel | undefined {
    const {
      aim: { problem, tolerance },
      magnitude,
    } = totals;
    if (!problem.accuracy.pointwise || reading.magnitude === 0) return undefined;
    const relativeError = Math.max(tolerance / magnitude, ROUNDING_LEVEL);
    const coarse =
      isCoarseForWeight(reading, totals, relativeError) ||
      (problem.accuracy.running && isCoarseSoFar(reading, totals, relativeError));
    return coarse ? new CoarseModel() : undefined;
  }
}

/** Any point may be the one that a weight picks out. The error there counts relative to f, or to its typical height. */
function isCoarseForWeight(
  { lead }: Reading,
  { magnitude, typicalHeight }: Totals,
  relativeError: number,
): boolean {
  const { piece, uncertainty } = lead;
  // A model may be rough in a cell whose share of ∫ |f| is below the square of the relative error, and negligible.
  const share = Math.min(Math.max(relativeError, NEGLIGIBLE) ** 2, NEGLIGIBLE);
  if (lead.irreducible || lead.magnitude <= share * magnitude) return false;
  // A logarithmic chart magnifies the error most at its near end; an open end is judged relative to f.
  const side = piece.chart.kind === "logarithmic" ? 0 : 1;
  const envelope = piece.envelopeAt(piece.chart.distanceAt(side));
  const local = Math.abs(side === 0 ? piece.atStart : piece.atEnd) * envelope;
  return uncertainty * envelope > relativeError * Math.max(typicalHeight, local);
}

/** Where f grows steeply, the rounding of its large end swamps the integral up to its small one. */
function isCoarseSoFar({ lead, cell }: Reading, totals: Totals, relativeError: number): boolean {
  const { piece, uncertainty } = lead;
  // Where f is small only by cancelling, no mesh would do. That must not cost the answer, and `error` tells of it.
  if (lead.noisy || totals.aim.count > totals.aim.capacity / 10) return false;
  const entersAtStart = totals.aim.problem.sign * cell.near.x < totals.aim.problem.sign * cell.far.x;
  const atEntry = Math.min(Math.abs(entersAtStart ? piece.atStart : piece.atEnd), piece.meanSize);
  const before = Math.max(totals.magnitudeBefore, RUNNING_FLOOR * totals.magnitude) / piece.envelopeMass();
  // The errors of the cells so far add up, so each has only a share. Rounding x itself costs ε |x| f.
  const share = Math.max(relativeError / 8, ROUNDING_LEVEL);
  const placement = (ROUNDING_LEVEL * Math.abs(cell.chart.origin)) / (cell.b - cell.a);
  return uncertainty > share * (before + atEntry) + placement * piece.size;
}
