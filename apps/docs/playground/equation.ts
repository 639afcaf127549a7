import { asRead, formatError, formatValue, isLoneIntegral } from "@quadkit/workbench";
import { overallVerdict, solveEquation } from "@quadkit/workbench/equation";
import { writeCommand } from "./code/command.js";
import { writeEquationScript } from "./code/script.js";
import { type Equation, type Integral, readPart } from "./input.js";
import { checkEquation } from "./proof.js";
import type { Findings, WholeOutcome } from "./protocol.js";
import { IN_FIELDS, standingOf } from "./wording.js";

/** Computes an equation, and gives one of its integrals with the tolerances that the whole needed of it. */
export function solveWhole(equation: Equation, shown: number): { whole: WholeOutcome; integral: Integral } {
  const { side, parts } = equation.problem.subject;
  const found = solveEquation(checkEquation(equation.problem), IN_FIELDS);
  const texts = parts.map(({ text }, i) => {
    const { tighter } = found.integrals[i];
    return tighter ? { ...text, relTol: String(tighter.relTol), absTol: String(tighter.absTol) } : text;
  });
  const whole = {
    value: formatValue(found),
    error: formatError(found.error),
    status: found.status,
    message: found.message,
    claims: found.claims,
    integrals: texts.map((text) => asRead(text).text),
    code: isLoneIntegral(side) ? undefined : writeEquationScript(equation.text, texts),
    command: writeCommand(equation),
  };
  return { whole, integral: readPart(texts[shown]) };
}

/** That two routines agree on an integral says nothing of the whole, or of a claim, so those come first. */
export function asWhole<Found extends Findings>(found: Found, whole: WholeOutcome, shown: number): Found {
  const { value, error, status, claims, integrals, code } = whole;
  const verdict = overallVerdict(claims);
  const which = integrals.length > 1 ? `On integral ${shown + 1}: ` : "";
  const headline = [
    ...(code && status !== "ok" ? ["The whole did not meet the tolerance."] : []),
    ...(verdict === "unchecked" ? [] : [verdict === "agrees" ? "The claim agrees." : "A claim differs."]),
    which + found.headline,
  ].join(" ");
  const brief = code ? { value, error, remark: status, standing: standingOf(status) } : found.brief;
  const remark = verdict === "differs" ? `${brief.remark}; a claim differs` : brief.remark;
  return { ...found, whole, shown, headline, brief: { ...brief, remark } };
}
