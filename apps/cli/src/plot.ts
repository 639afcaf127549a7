import { writeFile } from "node:fs/promises";
import {
  formatError,
  formatValue,
  type Multiple,
  type MultipleText,
  type Problem,
  type ProblemText,
  type Row,
  type SweepText,
  type TableProblem,
  type TableText,
  type Weight,
} from "@quadkit/workbench";
import type { EquationProblem, EquationResult } from "@quadkit/workbench/equation";
import {
  drawHeatMap,
  drawIntegral,
  drawSpacedSweep,
  drawTable,
  stackPanels,
  type Tabulation,
} from "@quadkit/workbench/picture";
import { parseHTML } from "linkedom";
import type { CubatureResult, Result } from "quadkit";
import { type IntegralText, type PastedText, UsageError } from "./wording.js";

/** A file cannot know its background. This grey has a contrast above 4 on white and on near-black. */
const TEXT_COLOUR = "#767b85";

const { document } = parseHTML("<html></html>");

export function plotIntegral(
  path: string,
  text: ProblemText,
  problem: Problem,
  result: Result,
): Promise<void> {
  return save(path, integralPicture(text, problem, result));
}

export function plotMultiple(
  path: string,
  text: MultipleText,
  problem: Multiple,
  result: CubatureResult,
): Promise<void> {
  return save(path, multiplePicture(text, problem, result));
}

/** Draws each integral, under the value of the whole. */
export async function plotEquation(
  path: string,
  text: PastedText,
  { subject }: EquationProblem,
  found: EquationResult,
): Promise<void> {
  const pictures: Element[] = [];
  for (const [i, { text, problem }] of subject.parts.entries()) {
    const { result, tighter } = found.integrals[i];
    if ("variables" in problem) {
      // Only a run that is asked for them keeps the outlines of its cells.
      const { solveMultiple } = await import("@quadkit/workbench/multiple");
      const outlined = solveMultiple(
        { ...problem, settings: { ...problem.settings, ...tighter } },
        { outlines: true },
      );
      pictures.push(multiplePicture(text, problem, outlined));
    } else {
      pictures.push(integralPicture(text, problem, result as Result));
    }
  }
  const claims = found.claims.map((claim) => `claim: ${claim.text} ${claim.message}`);
  return save(
    path,
    stackPanels(pictures, { document, caption: [describe(text), summary(found), ...claims] }),
  );
}

const summary = (result: Pick<Result, "value" | "error" | "status">): string =>
  `${formatValue(result)} ± ${formatError(result.error)}, status: ${result.status}`;

function integralPicture(text: IntegralText, problem: Problem, result: Result): SVGSVGElement {
  const outcome = `${summary(result)}, intervals: ${result.intervals.length}`;
  return drawIntegral(problem, result, { document, caption: [describe(text), outcome] });
}

function multiplePicture(text: IntegralText, problem: Multiple, result: CubatureResult): SVGSVGElement {
  const { method, outlines = [] } = result;
  const outcome = `${summary(result)}, ${method === "nested" ? "strips" : "cells"}: ${outlines.length}`;
  return drawHeatMap(problem, result, { document, caption: [describe(text), outcome] });
}

export function plotTable(
  path: string,
  text: TableText,
  problem: TableProblem,
  rows: Tabulation,
  outcome: string,
): Promise<void> {
  return save(path, drawTable(problem, rows, { document, caption: [describe(text), outcome] }));
}

export function plotSweep(
  path: string,
  text: IntegralText,
  sweep: SweepText,
  rows: readonly Row[],
): Promise<void> {
  return save(path, drawSpacedSweep(sweep, rows, { document, caption: [describe(text)] }));
}

function describe(text: IntegralText): string {
  const settings = (text.parameters ?? []).map(({ name, value }) => `${name} = ${value}`);
  if ("equation" in text)
    return [text.equation, ...(text.weight ? [describeWeight(text.weight)] : []), ...settings].join(", ");
  if ("data" in text) return [...describeTable(text), ...settings].join(", ");
  return [...("over" in text ? describeMultiple(text) : describeSingle(text)), ...settings].join(", ");
}

function describeSingle({ formula, a, b, weight }: ProblemText): string[] {
  return [`∫ ${formula} from ${a} to ${b}`, ...(weight ? [describeWeight(weight)] : [])];
}

function describeTable({ data: { xs, y }, a, b, weight }: TableText): string[] {
  const formula = y.name || `column ${y.number}`;
  return describeSingle({ formula, a: a ?? String(xs[0]), b: b ?? String(xs.at(-1)), weight });
}

function describeMultiple({ formula, over, normal }: MultipleText): string[] {
  const ranges = over.map(({ name, from, to }) => `${name} from ${from} to ${to}`);
  return [`∫ ${formula}`, ...ranges, ...(normal ? ["normal weight"] : [])];
}

function describeWeight(weight: Weight<string>): string {
  if (weight.kind === "cauchy") return `pole at ${weight.pole}`;
  if (weight.kind !== "algebraic") return `${weight.kind} weight of frequency ${weight.omega}`;
  const log = weight.log === "none" ? "" : `, log: ${weight.log}`;
  return `end exponents ${weight.alpha} and ${weight.beta}${log}`;
}

async function save(path: string, svg: SVGSVGElement): Promise<void> {
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("color", TEXT_COLOUR);
  await writeFile(path, `${svg.outerHTML}\n`).catch((failure: NodeJS.ErrnoException) => {
    const cause = failure.code === "ENOENT" ? "its folder does not exist" : failure.message;
    throw new UsageError(`--plot: Cannot write ${path}: ${cause}.`);
  });
}
