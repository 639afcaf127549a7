import type { Cure, Mesh, Status } from "@quadkit/adaptive";
import type { Outcome, Part, Verdict } from "./finding.js";
import { findBlamed, findObjection } from "./findings/index.js";
import type { Method } from "./method.js";
import type { Subinterval } from "./subinterval.js";
import { across, RAISE_LIMIT, withMost } from "./verdict.js";

export const MET: Verdict = { status: "ok" };
export const AT_ROUNDING_LEVEL: Verdict = { status: "ok", diagnosis: { cause: "rounding-level", cures: [] } };

/** The final status and its cause, from how the driver ended and what has been found in the mesh. */
export function diagnose(status: Status, mesh: Mesh<Subinterval>, method: Method): Verdict {
  const { problem, tolerance } = method;
  const { magnitude, error } = mesh;
  const size = method.size(magnitude);
  const met = error > problem.tolerance.goal.tolerance(size, magnitude) ? AT_ROUNDING_LEVEL : MET;
  if (status === "ok" && magnitude > 0 && problem.kernel === undefined && !mayOverrule(mesh)) return met;

  const outcome: Outcome = { problem, tolerance, status, error, parts: mesh.panels(), size, magnitude };
  const objection = overruling(outcome) ?? findObjection(outcome);
  if (objection !== undefined || status === "ok") return objection ?? met;
  const verdict = shortfall(outcome, method);
  return outcome.parts.some(({ settled }) => settled?.pending) ? { ...verdict, valueless: true } : verdict;
}

function mayOverrule({ first }: Mesh<Subinterval>): boolean {
  for (let part = first; part !== undefined; part = part.next)
    if (part.settled?.overrule !== undefined) return true;
  return false;
}

/** The first objection from the left, unless a later one has an infinite value to show, which is the surer. */
function overruling(outcome: Outcome): Verdict | undefined {
  const objections = outcome.parts.flatMap((part) => part.settled?.overrule?.(part, outcome) ?? []);
  return objections.find(({ status, valueless }) => status === "divergent" && !valueless) ?? objections[0];
}

/** Explains a tolerance that was not met, from the cell that is most to blame. */
function shortfall(outcome: Outcome, { refused, capacity }: Method): Verdict {
  const { parts, status, problem } = outcome;
  const outOfRoom = ({ cell }: Part, cause: "out-of-intervals" | "unresolved-detail"): Verdict => {
    const affordable = capacity === problem.tolerance.goal.maxIntervals;
    const cures: Cure[] = affordable
      ? [RAISE_LIMIT, { kind: "add-points" }]
      : [{ kind: "integrate-in-parts" }];
    const diagnosis = {
      cause: affordable ? cause : "out-of-memory",
      ...across(cell),
      count: parts.length,
      cures,
    };
    return { status: "limit-reached", diagnosis } as Verdict;
  };
  if (refused?.doubt) return { ...outOfRoom(refused, "unresolved-detail"), unbounded: true };
  // A run that stops with intervals to spare does so for its settled cells.
  const pastHelp = status === "roundoff" ? parts.filter((part) => part.settled) : [];
  const worst = withMost(pastHelp.length > 0 ? pastHelp : parts, "error");
  return (
    findBlamed(worst, outcome, capacity)?.explain?.(worst, outcome) ?? outOfRoom(worst, "out-of-intervals")
  );
}
