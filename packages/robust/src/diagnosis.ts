import type { Mesh, Status } from "@quadkit/adaptive";
import type { Cell } from "./mesh/cell.js";
import { NODES } from "./model/nodes.js";
import type { Problem } from "./problem.js";
import { findVoidThatMatters, type Void } from "./voids.js";
import { CauchyKernel } from "./weights/cauchy.js";
import { decayRate } from "./weights/kernel.js";

export interface Diagnosis {
  readonly status: Status;
  readonly message: string;
  /** Whether the sum over the cells is no estimate of the integral at all. */
  readonly valueless?: boolean;
}

export const MET: Diagnosis = { status: "ok", message: "the tolerance is met" };
const ONLY_ZEROS: Diagnosis = {
  status: "ok",
  message: "f was 0 at every point of a wide search; if it has a narrow peak, pass its place in points",
};
/** A mass that falls more slowly than this power of the distance is not told from a divergent one. */
const SLOWEST_RATE = 0.02;
/** So many turns among the samples of one cell are an oscillation that they do not resolve. */
const OSCILLATING_TURNS = 7;

/** The final status and its message, from how the driver ended and what the mesh shows. */
export function diagnose(status: Status, mesh: Mesh<Cell>, problem: Problem, tolerance: number): Diagnosis {
  let residue = 0;
  let hasVoid = false;
  for (let cell = mesh.first; cell; cell = cell.next) {
    hasVoid ||= cell.verdict === "void";
    for (let k = 0; k < cell.fits.length; k++) residue += (k + 1) * cell.fits[k].residue;
  }
  const divergent = status === "ok" ? [] : mesh.panels().filter((cell) => cell.verdict === "divergent");
  if (divergent.length > 0) return explainDivergence(divergent);
  const gap = hasVoid ? findVoidThatMatters(mesh, tolerance) : undefined;
  if (gap) return explainVoid(gap);
  const { kernel, width } = problem;
  if (kernel instanceof CauchyKernel && Math.abs(residue) > 4 * width * mesh.error) {
    const message = `divergent at the pole x = ${brief(kernel.pole)}, where f jumps, so there is no principal value`;
    return { status: "divergent", message, valueless: true };
  }
  if (status === "ok") return mesh.magnitude === 0 && mesh.first?.searched ? ONLY_ZEROS : MET;
  return explainShortfall(status, mesh, problem);
}

function explainDivergence(cells: readonly Cell[]): Diagnosis {
  const [cell] = cells;
  const { x } = cell.near;
  const exponent = cell.lead?.piece.exponent ?? 0;
  const power = Number((Number.isFinite(x) ? exponent : -exponent).toPrecision(3));
  const base = Number.isFinite(x) && x !== 0 ? `|x ${x < 0 ? "+" : "-"} ${brief(Math.abs(x))}|` : "x";
  const verb = Number.isFinite(x) || power > 0 ? "grows" : "falls only";
  const law = power === 0 ? "does not decay" : `${verb} like ${base}^${power}`;
  const opposed = cells.some((other) => other !== cell && other.near.x === x && other.value === -cell.value);
  const cure = opposed
    ? "for a principal value, pass the pole as a cauchy weight"
    : "check the formula and the limits";
  return { status: "divergent", message: `probably divergent ${near(x)}, where f ${law}; ${cure}` };
}

function explainVoid({ from, to, filler, growing }: Void): Diagnosis {
  if (growing !== undefined) {
    const message = `probably divergent ${near(growing)}: f shows no decay up to where it overflows; check the formula and the limits`;
    return { status: "divergent", message, valueless: true };
  }
  const what = filler === 0 ? "overflows to 0" : Number.isNaN(filler) ? "is NaN" : "is infinite";
  const cure = "narrow the range, or write f so that it has a value there";
  return {
    status: "non-finite",
    message: `f ${what} on about [${brief(from)}, ${brief(to)}]; ${cure}`,
    valueless: true,
  };
}

function explainShortfall(status: Status, mesh: Mesh<Cell>, problem: Problem): Diagnosis {
  const cells = mesh.panels();
  const worst = cells.reduce((most, cell) => (cell.error > most.error ? cell : most));
  const { lead, verdict, chart } = worst;
  const place =
    brief(worst.a) === brief(worst.b) ? near(worst.a) : `on [${brief(worst.a)}, ${brief(worst.b)}]`;
  if (!lead || verdict === "overflow") {
    const message = lead
      ? `the integral overflows ${place}; scale f down`
      : `f is not finite at many points ${place}; give it a value there`;
    return { status: "non-finite", message, valueless: true };
  }
  const atEdge = verdict === "collapsed" && worst.near.open;
  const where = atEdge ? near(worst.near.x) : place;
  if (verdict !== "rounding" && !worst.noisy && oscillates(worst)) {
    const message = `f oscillates too fast ${where}: pass the sine as a weight, or raise maxIntervals`;
    return { status: "limit-reached", message };
  }
  if (
    atEdge &&
    (chart.kind === "reciprocal" ||
      decayRate(worst.near.x, lead.piece.exponent, problem.kernel) < SLOWEST_RATE)
  ) {
    const message = `probably divergent or very slowly convergent ${where}; check the formula, or change the variable`;
    return { status: "divergent", message, valueless: problem.kernel !== undefined };
  }
  if (status === "limit-reached") {
    const message = `the tolerance is not met with ${cells.length} interval${cells.length > 1 ? "s" : ""}, and the error is largest ${where}; raise maxIntervals, or pass jumps and peaks in points`;
    return { status, message };
  }
  if (verdict === "collapsed") {
    const message = `f varies ${where} on a finer scale than doubles have there; move that point to 0, pass a known power as an algebraic weight, or loosen relTol`;
    return { status: "bad-integrand", message };
  }
  const cancels = Math.abs(mesh.value) < 1e-3 * mesh.magnitude;
  const cause = cancels ? "the integral nearly cancels" : `f is noisy ${where}`;
  const message = `rounding prevents the tolerance${cancels || worst.noisy ? `: ${cause}` : ""}; ${cancels ? "give absTol" : "loosen relTol"}`;
  return { status, message };
}

function oscillates({ ys, lead }: Cell): boolean {
  const values = ys[lead?.component ?? 0];
  let turns = 0;
  for (let i = 2; i < NODES; i++) if (values[i] > values[i - 1] !== values[i - 1] > values[i - 2]) turns++;
  return turns >= OSCILLATING_TURNS;
}

const near = (x: number): string => (Number.isFinite(x) ? `near x = ${brief(x)}` : `toward ${x}`);

const brief = (x: number): number => (Math.abs(x) < 1e-290 ? 0 : Number(x.toPrecision(6)));
