import type { Mesh, Status } from "@quadkit/adaptive";
import { decayRate } from "@quadkit/piecewise";
import type { Cell } from "../mesh/cell.js";
import { oscillates } from "../model/nodes.js";
import type { Problem } from "../problem.js";
import { FAR_OUT } from "./voids.js";
import { type Diagnosis, divergent, near, on } from "./wording.js";

/** A mass that falls more slowly than this power of the distance is not told from a divergent one. */
const SLOWEST_RATE = 0.02;
/** A power is believed if it leaves no more roughness than this. */
const CLEAR_POWER = 1e-5;
/** An integral below this share of ∫ |f| has lost its digits to cancellation. */
const CANCELLED = 1e-3;

/** Explains a tolerance that was not met, from the cell that is most to blame. */
export function explainShortfall(status: Status, mesh: Mesh<Cell>, problem: Problem): Diagnosis {
  const cells = mesh.panels();
  const doubtful = cells.find((cell) => cell.doubtful);
  const worst = doubtful ?? worstOf(cells);
  const { lead, verdict } = worst;
  const atEdge = verdict === "collapsed" && worst.near.open;
  const where = atEdge ? near(worst.near.x) : on(worst.a, worst.b);

  if (!lead) {
    const message = `f is not finite at some points ${where}; give it a value there, or raise maxIntervals`;
    return { status: "non-finite", message, valueless: true };
  }
  if (verdict === "overflow" || (status === "non-finite" && !atEdge)) {
    const message = `the integral${problem.kernel ? " or its weight" : ""} overflows ${where}; scale it down`;
    return { status: "non-finite", message, valueless: true };
  }
  if (verdict !== "rounding" && !doubtful && isOscillating(worst))
    return explainOscillation(worst, where, cells, problem);
  const rate = decayRate(worst.near.x, lead.piece.exponent, problem.kernel);
  const slowPower = rate < SLOWEST_RATE && lead.piece.tail < CLEAR_POWER * lead.piece.size;
  if (atEdge && (worst.chart.kind === "reciprocal" || slowPower)) {
    const message = `probably divergent or very slowly convergent ${where}; check the formula, or change the variable`;
    return { status: "divergent", message, valueless: problem.kernel !== undefined, unbounded: true };
  }
  if (status === "limit-reached") {
    const count = `${cells.length} interval${cells.length > 1 ? "s" : ""}`;
    const cause = doubtful ? "f may have unresolved detail" : "the error is largest";
    const cure = "raise maxIntervals, or pass jumps and peaks in points";
    const message = `the tolerance is not met with ${count}, and ${cause} ${where}; ${cure}`;
    return { status, message, unbounded: doubtful !== undefined };
  }
  if (verdict === "collapsed") {
    const cure =
      "move that point to 0, pass a known power or logarithm as an algebraic weight, or loosen relTol";
    return {
      status: "bad-integrand",
      message: `f varies ${where} on a finer scale than doubles have; ${cure}`,
    };
  }
  const cancels = !problem.norm && Math.abs(mesh.value) < CANCELLED * mesh.magnitude;
  const cause = cancels
    ? ": the integral nearly cancels"
    : worst.noisy.length > 0
      ? `: f is noisy ${where}, or has very many small jumps`
      : "";
  return {
    status: "roundoff",
    message: `rounding prevents the tolerance${cause}; ${cancels ? "give absTol" : "loosen relTol"}`,
  };
}

function explainOscillation(
  worst: Cell,
  where: string,
  cells: readonly Cell[],
  { kernel }: Problem,
): Diagnosis {
  // Out where doubles are too sparse to follow it, no number of intervals helps.
  const outward =
    Math.abs(worst.chart.end) > FAR_OUT && cells.some(({ chart }) => chart.kind === "reciprocal");
  const endless = outward || (worst.verdict === "collapsed" && worst.near.open);
  const peak = cells.reduce((most, cell) => Math.max(most, heightOf(cell)), 0);
  if (outward && heightOf(worst) > peak / 100) {
    const toward = near(Math.sign(worst.chart.end) * Infinity);
    const cure = "if it oscillates ever faster, change the variable so that it does not";
    return { ...divergent(toward, "oscillates and does not decay", cure), valueless: true };
  }
  const cures = [
    kernel ? "" : "take the sine out of f and pass it as a weight",
    endless ? "change the variable" : "raise maxIntervals",
  ];
  const message = `f oscillates too fast ${where}: ${cures.filter(Boolean).join(", or ")}`;
  // Samples of an endless oscillation say nothing of its integral.
  return { status: "limit-reached", message, valueless: outward };
}

export const worstOf = (cells: readonly Cell[]): Cell =>
  cells.reduce((most, cell) => (cell.error > most.error ? cell : most));

const samplesOf = ({ ys, lead }: Cell): readonly number[] => (lead ? ys[lead.component] : []);

const heightOf = (cell: Cell): number => Math.max(0, ...samplesOf(cell).map(Math.abs));

export const isOscillating = (cell: Cell): boolean => oscillates(samplesOf(cell));
