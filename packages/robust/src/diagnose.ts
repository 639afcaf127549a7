import type { Mesh, Status } from "@quadkit/adaptive";
import type { Diagnosis, Outcome, Part } from "./findings/finding.js";
import { jumpAtPole } from "./findings/jump-at-pole.js";
import { MissingValues } from "./findings/missing-values.js";
import { FOUND_NOTHING } from "./findings/only-zeros.js";
import { isOscillating, Oscillation } from "./findings/oscillation.js";
import { Overflow } from "./findings/overflow.js";
import { on, withMost } from "./findings/wording.js";
import { BUDGET } from "./memory.js";
import type { Method } from "./method.js";
import type { Subinterval } from "./subinterval.js";

export const MET: Diagnosis = { status: "ok", message: "the tolerance is met" };
export const AT_ROUNDING_LEVEL: Diagnosis = {
  status: "ok",
  message: "the tolerance is met: the error is at rounding level, which is the default absTol",
};

/** The final status and its message, from how the driver ended and what has been found in the mesh. */
export function diagnose(status: Status, mesh: Mesh<Subinterval>, method: Method): Diagnosis {
  const { problem, tolerance } = method;
  const { magnitude } = mesh;
  const size = method.size(magnitude);
  const met = mesh.error > problem.goal.tolerance(size, magnitude) ? AT_ROUNDING_LEVEL : MET;
  if (status === "ok" && magnitude > 0 && problem.kernel === undefined && !mayOverrule(mesh)) return met;

  const outcome: Outcome = {
    problem,
    tolerance,
    status,
    error: mesh.error,
    parts: mesh.panels(),
    size,
    magnitude,
  };
  const failure = overruling(outcome) ?? jumpAtPole(outcome);
  if (failure) return failure;
  if (status !== "ok") return shortfall(outcome, method);
  if (magnitude === 0 && mesh.first?.dismissed.includes("only-zeros")) return FOUND_NOTHING;
  return met;
}

function mayOverrule({ first }: Mesh<Subinterval>): boolean {
  for (let part = first; part !== undefined; part = part.next)
    if (part.settled?.overrule !== undefined) return true;
  return false;
}

/** The first objection from the left, unless a later one is a divergence, which is the surer. */
function overruling(outcome: Outcome): Diagnosis | undefined {
  let first: Diagnosis | undefined;
  for (const part of outcome.parts) {
    if (first !== undefined && part.settled?.kind !== "divergence") continue;
    first = part.settled?.overrule?.(part, outcome);
    if (part.settled?.kind === "divergence") break;
  }
  return first;
}

/** Explains a tolerance that was not met, from the cell that is most to blame. */
function shortfall(outcome: Outcome, method: Method): Diagnosis {
  const { refused } = method;
  if (refused?.doubt)
    return { ...outOfRoom(refused, "f may have unresolved detail", outcome, method), unbounded: true };
  // A run that stops with intervals to spare does so for its settled cells.
  const pastHelp = outcome.status === "roundoff" ? outcome.parts.filter((part) => part.settled) : [];
  const worst = withMost(pastHelp.length > 0 ? pastHelp : outcome.parts, "error");
  const { settled, reading } = worst;
  if (outcome.status === "non-finite" && worst.error < Infinity)
    return new Overflow().explain(worst, outcome);
  if (settled === undefined && method.capacity === outcome.problem.goal.maxIntervals && isOscillating(worst))
    return new Oscillation().explain(worst, outcome);
  const finding = settled ?? (reading && MissingValues.find(reading));
  const blamed = outcome.status !== "limit-reached" || worst.error > outcome.tolerance;
  const explained = blamed ? finding?.explain?.(worst, outcome) : undefined;
  return explained ?? outOfRoom(worst, "the error is largest", outcome, method);
}

function outOfRoom(
  { cell }: Part,
  cause: string,
  { parts, problem }: Outcome,
  { capacity }: Method,
): Diagnosis {
  const count = `${parts.length} interval${parts.length > 1 ? "s" : ""}`;
  const affordable = capacity === problem.goal.maxIntervals;
  const limit = affordable ? count : `${count}, which fill the memory budget of ${BUDGET.words}`;
  const cure = affordable
    ? "raise maxIntervals, or pass jumps and peaks in points"
    : "integrate the range in parts";
  return {
    status: "limit-reached",
    message: `the tolerance is not met with ${limit}, and ${cause} ${on(cell)}; ${cure}`,
  };
}
