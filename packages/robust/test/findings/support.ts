// A finding is tested on one cell, with no run around it: `examine` f on a cell, ask the finding's `find`, and then
// apply its remedy or ask for its message. roughness.test.ts is the shortest example.

import { Goal, report, Tolerance } from "@quadkit/adaptive";
import { INTEGRAL } from "../../src/engine/accuracy.js";
import { CellRule } from "../../src/engine/cell-rule.js";
import { Cell } from "../../src/engine/cells/cell.js";
import { OpenEdge } from "../../src/engine/cells/edge.js";
import { withLadder } from "../../src/engine/cells/ladder.js";
import { Sample } from "../../src/engine/cells/sample.js";
import { Method } from "../../src/engine/method.js";

/** A cell in the middle of a range: f is sampled at both edges. */
export const closed = (a, b) => Cell.between(new Sample(a), new Sample(b));

/**
 * A cell at a limit, where f is not sampled. Its other edge is closed.
 *
 * @param octaves How far it has already been cut back toward the limit.
 */
export const atLimit = (limit, other, octaves = 0) =>
  Cell.between(new OpenEdge(limit, 0, octaves), new Sample(other), Number.isFinite(limit) ? limit : 0);

/** The same cell with probes all the way to its limit. */
export const laddered = (cell) => withLadder(cell, cell.near, 0);

/** The stretches of the cells that a remedy gives. */
export const spans = (successors) => successors.map((each) => each.cell ?? each).map(({ a, b }) => [a, b]);

/**
 * Samples f on a cell and reads it.
 *
 * @param options `tolerance`, `count`, `capacity` and `foundBody` describe the run so far; the rest is of the `Problem`.
 */
export function examine(f, cell, options = {}) {
  const { tolerance = 1e-10, count = 1, capacity = 5000, foundBody = true, ...rest } = options;
  const problem = {
    stops: [cell.a, cell.b],
    hints: [],
    scan: 0,
    sign: 1,
    width: 1,
    norm: undefined,
    kernel: undefined,
    tolerance: new Tolerance(new Goal(1e-10, 0, capacity), false),
    accuracy: INTEGRAL,
    ...rest,
  };
  const aim = Object.assign(new Method(problem, capacity), { tolerance, count, foundBody });
  const [part] = measure(f, [cell], problem);
  const { reading } = part;
  return {
    aim,
    part,
    reading,
    /** The whole as an audit sees it, if this cell is all there is. */
    totals: { aim, met: true, magnitude: part.magnitude, magnitudeBefore: 0, typicalHeight: 0 },
    /** The cells that a finding puts in place of this one. */
    remedy: (finding) => drive(finding.remedy(reading, aim), f),
    /** Samples and reads those, as neighbours in a mesh. */
    measure: (successors) => measure(f, successors, problem),
    /** What a finding says of a run that failed for this cell. */
    explain: (finding) => worded(finding.explain(part, outcomeOf([part], aim))),
  };
}

/** The same for a finding across the mesh: f is read on a cell between each two cuts, which are open if they are jumps. */
export function examineMesh(f, cuts, options = {}) {
  const { jumps = [], ...rest } = options;
  const edges = cuts.map((x) => (jumps.includes(x) ? new OpenEdge(x, 1) : new Sample(x)));
  const cells = edges.slice(1).map((edge, i) => Cell.between(edges[i], edge));
  const stops = [cuts[0], cuts.at(-1)];
  const { aim } = examine(f, closed(...stops), { stops, count: cells.length, ...rest });
  const parts = measure(f, cells, aim.problem);
  return {
    aim: Object.assign(aim, { parts: () => parts }),
    parts,
    /** The cells that a finding puts in place of those that it concerns. */
    remedy: (finding) =>
      parts
        .filter((part) => finding.concerns(part))
        .flatMap(({ reading }) => drive(finding.remedy(reading, aim), f)),
  };
}

/** Boxes of one width on the line 1 + x over [0, 1], in a mesh that is cut at those which have been found. */
export function boxes(found, hidden, width, options = {}) {
  const f = (x) => 1 + x + Number([...found, ...hidden].some((centre) => Math.abs(x - centre) < width / 2));
  const jumps = found.flatMap((centre) => [centre - width / 2, centre + width / 2]);
  return examineMesh(f, [0, ...jumps, 1], { jumps, ...options });
}

/** A verdict with its message. */
export const worded = (verdict) => verdict && { ...verdict, ...report(verdict.status, verdict.diagnosis) };

/** How a run ended that has these parts. */
export function outcomeOf(parts, { problem, tolerance }, status = "roundoff") {
  const sum = (key) => parts.reduce((total, part) => total + part[key], 0);
  const [error, size, magnitude] = [sum("error"), Math.abs(sum("value")), sum("magnitude")];
  return { problem, tolerance, status, parts, error, size, magnitude };
}

/** Answers each request of a step for samples, and gives what it comes to. */
export function drive(step, f) {
  if (Array.isArray(step)) return step;
  let turn = step.next();
  while (!turn.done) turn = step.next(Float64Array.from(turn.value, (x) => f(x)));
  return turn.value;
}

function measure(f, successors, problem) {
  const rule = new CellRule(problem);
  const parts = rule.enlist(successors);
  const xs = new Float64Array(rule.size * parts.length);
  for (const [i, part] of parts.entries()) {
    const count = rule.locate(part, xs, 0);
    rule.estimate(
      part,
      xs.slice(0, count).map((x) => f(x)),
      0,
    );
    Object.assign(part, { previous: parts[i - 1], next: parts[i + 1] });
  }
  return parts;
}
