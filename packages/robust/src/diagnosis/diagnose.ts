import type { Mesh, Status } from "@quadkit/adaptive";
import { CauchyKernel } from "@quadkit/piecewise";
import type { Cell } from "../mesh/cell.js";
import type { Method } from "../method.js";
import { explainShortfall, isOscillating, worstOf } from "./shortfall.js";
import { findVoidThatMatters, type Void } from "./voids.js";
import { brief, type Diagnosis, divergent, near } from "./wording.js";

export const MET: Diagnosis = { status: "ok", message: "the tolerance is met" };
const AT_ROUNDING_LEVEL: Diagnosis = {
  status: "ok",
  message: "the tolerance is met: the error is at rounding level, which is the default absTol",
};
const ONLY_ZEROS: Diagnosis = {
  status: "ok",
  message: "f was 0 at every point of a wide search; if it has a narrow peak, pass its place in points",
};

/** The final status and its message, from how the driver ended and what the mesh shows. */
export function diagnose(status: Status, mesh: Mesh<Cell>, method: Method): Diagnosis {
  const { problem, tolerance } = method;
  let hasVoid = false;
  for (let cell = mesh.first; cell !== undefined; cell = cell.next) {
    if (cell.verdict === "divergent") return explainGrowth(cell);
    hasVoid ||= cell.verdict === "void";
  }
  const stretch = hasVoid ? findVoidThatMatters(mesh, tolerance) : undefined;
  // Far enough out, the phase of any oscillation overflows; the oscillation is the cause.
  const secondary = stretch?.farOut && status !== "ok" && isOscillating(worstOf(mesh.panels()));
  if (stretch && !secondary) return explainVoid(stretch);
  const { kernel } = problem;
  if (kernel instanceof CauchyKernel && jumpsAt(kernel.pole, mesh)) {
    const cure = "there is no principal value unless f is continuous at the pole";
    return { ...divergent(near(kernel.pole), "jumps", cure), valueless: true };
  }
  if (status !== "ok") return explainShortfall(status, mesh, problem);
  if (mesh.magnitude === 0 && mesh.first?.searched) return ONLY_ZEROS;
  return method.isAtRoundingLevel(mesh) ? AT_ROUNDING_LEVEL : MET;
}

function explainGrowth(cell: Cell): Diagnosis {
  const { x } = cell.near;
  const finite = Number.isFinite(x);
  const exponent = cell.lead?.piece.exponent ?? 0;
  const power = Number((finite ? exponent : -exponent).toPrecision(3));
  const base = finite && brief(x) !== 0 ? `|x ${x < 0 ? "+" : "-"} ${brief(Math.abs(x))}|` : "x";
  const law =
    power === 0 ? "does not decay" : `${finite || power > 0 ? "grows" : "falls only"} like ${base}^${power}`;
  const oddPole = power === -1 && cell.next?.near.x === x && cell.next.value === -cell.value;
  return divergent(
    near(x),
    law,
    oddPole ? "for a principal value, take the pole out of f and pass it as a cauchy weight" : undefined,
  );
}

function explainVoid({ from, to, filler, growing }: Void): Diagnosis {
  if (growing !== undefined) {
    return {
      ...divergent(near(growing), "shows no sign of an integral before it overflows"),
      valueless: true,
    };
  }
  const what = filler === 0 ? "overflows to 0" : Number.isNaN(filler) ? "is NaN" : "is infinite";
  const cure = "narrow the range, or write f so that it has a value there";
  const message = `f ${what} on about [${brief(from)}, ${brief(to)}]; ${cure}`;
  return { status: "non-finite", message, valueless: true };
}

/** Whether the cells that meet at the pole disagree about f there, in any component. */
function jumpsAt(pole: number, mesh: Mesh<Cell>): boolean {
  let cell = mesh.first;
  while (cell && cell.b !== pole) cell = cell.next;
  const next = cell?.next;
  if (!cell || !next) return false;
  return cell.fits.some(({ residue, uncertainty }, k) => {
    const other = next.fits[k];
    return other && Math.abs(residue + other.residue) > 4 * (uncertainty + other.uncertainty);
  });
}
