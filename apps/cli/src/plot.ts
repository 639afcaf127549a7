import { writeFile } from "node:fs/promises";
import {
  formatError,
  formatValue,
  type Multiple,
  type MultipleText,
  type Problem,
  type ProblemText,
  type Row,
  type Weight,
} from "@quadkit/workbench";
import { drawHeatMap, drawIntegral, drawSweep } from "@quadkit/workbench/picture";
import { parseHTML } from "linkedom";
import type { CubatureResult, Result } from "quadkit";
import { UsageError } from "./wording.js";

/** A file cannot know its background. This grey has a contrast above 4 on white and on near-black. */
const TEXT_COLOUR = "#767b85";

const { document } = parseHTML("<html></html>");

export function plotIntegral(
  path: string,
  text: ProblemText,
  problem: Problem,
  result: Result,
): Promise<void> {
  const { status, error, intervals } = result;
  const outcome = `${formatValue(result)} ± ${formatError(error)}, status: ${status}, intervals: ${intervals.length}`;
  return save(path, drawIntegral(problem, result, { document, caption: [describe(text), outcome] }));
}

export function plotMultiple(
  path: string,
  text: MultipleText,
  problem: Multiple,
  result: CubatureResult,
): Promise<void> {
  const { status, error, method, outlines = [] } = result;
  const parts = `${method === "nested" ? "strips" : "cells"}: ${outlines.length}`;
  const outcome = `${formatValue(result)} ± ${formatError(error)}, status: ${status}, ${parts}`;
  return save(path, drawHeatMap(problem, result, { document, caption: [describe(text), outcome] }));
}

export function plotSweep(
  path: string,
  text: ProblemText | MultipleText,
  name: string,
  rows: readonly Row[],
): Promise<void> {
  return save(path, drawSweep(name, rows, { document, caption: [describe(text)] }));
}

function describe(text: ProblemText | MultipleText): string {
  const settings = (text.parameters ?? []).map(({ name, value }) => `${name} = ${value}`);
  return [...("over" in text ? describeMultiple(text) : describeSingle(text)), ...settings].join(", ");
}

function describeSingle({ formula, a, b, weight }: ProblemText): string[] {
  return [`∫ ${formula} from ${a} to ${b}`, ...(weight ? [describeWeight(weight)] : [])];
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
