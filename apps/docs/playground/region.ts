import { formatError, formatValue } from "@quadkit/workbench";
import { solveMultiple } from "@quadkit/workbench/multiple";
import { drawHeatMap } from "@quadkit/workbench/picture";
import { writeCommand } from "./code/command.js";
import { writeScript } from "./code/script.js";
import type { InSeveral } from "./input.js";
import type { OverRegion, Question } from "./protocol.js";
import { limitsOf } from "./reading.js";
import { document, toSource } from "./svg.js";
import { IN_FIELDS, standingOf } from "./wording.js";

/** Integrates in several variables, and gives a function that draws the region at any width. */
export function solveOverRegion(integral: InSeveral): (view: Pick<Question, "width">) => OverRegion {
  const { text, problem } = integral;
  const isPlane = problem.variables.length === 2;
  const result = solveMultiple(problem, { outlines: isPlane, vocabulary: IN_FIELDS });
  const { status, message, evaluations, method } = result;
  const [value, error] = [formatValue(result), formatError(result.error)];
  const outcome = {
    value,
    error,
    status,
    message,
    evaluations,
    method,
    region: limitsOf(text).over.map(({ name, from, to }) => `${name} from ${from} to ${to}`),
    code: writeScript(text),
    command: writeCommand(integral),
  };
  return ({ width }) => ({
    kind: "region",
    shown: 0,
    brief: { value, error, remark: status, standing: standingOf(status) },
    headline: status === "ok" ? "cubature met the tolerance." : "cubature did not meet the tolerance.",
    outcome: {
      ...outcome,
      picture: isPlane ? toSource(drawHeatMap(problem, result, { document, width })) : undefined,
    },
    backend: problem.integrand.backend,
  });
}
