import { type Expression, evaluate, type ParameterValues } from "@quadkit/formula";
import { contains, isFixed, partsOf, toScalar, varies } from "../tree.js";
import { search } from "./search.js";

/** Where to look, and at which values of the parameters. */
export interface Scene {
  readonly values: ParameterValues;
  readonly from: number;
  readonly to: number;
  /** Whether a quick look shows that a search would find nothing narrow. */
  isMild(): boolean;
}

/** Adds the places where a part reaches a level or turns. Some may be NaN, or lie outside the scene. */
export type Solver = (level: number, scene: Scene, places: number[]) => void;

/** Functions that never turn, by their inverses. */
const INVERSES = new Map<string, (level: number) => number>([
  ["negate", (level) => -level],
  ["exp", Math.log],
  ["expm1", Math.log1p],
  ["log", Math.exp],
  ["log1p", Math.expm1],
  ["log2", (level) => 2 ** level],
  ["log10", (level) => 10 ** level],
  ["sinh", Math.asinh],
  ["asinh", Math.sinh],
  ["tanh", Math.atanh],
  ["atan", Math.tan],
  ["sqrt", (level) => level * level],
  ["cbrt", (level) => level ** 3],
]);

/** A sine that is this far from a level is not near it anywhere. */
const OUT_OF_REACH = 1.1;

/** Undoes the operations around the variable one by one. Only what cannot be undone is searched. */
export function solverFor(node: Expression): Solver {
  if (node.kind === "variable") return (level, _, places) => void places.push(level);
  const [name, p, q] = partsOf(node);
  const inverse = INVERSES.get(name);
  if (inverse) return through(p, inverse);
  if (name === "abs") return evenly(p, (level) => level);
  if (name === "cosh") return evenly(p, Math.acosh);
  const undone = q !== undefined && varies(p) !== varies(q) ? withConstant(name, p, q) : undefined;
  if (undone) return undone;
  if (degreeOf(node) <= 2) return quadratic(node);

  const searching = searcher(node);
  if (name !== "sin" && name !== "cos") return searching;
  return (level, scene, places) => {
    if (!(Math.abs(level) > OUT_OF_REACH)) searching(level, scene, places);
  };
}

/** For an operation with one operand that does not vary. */
function withConstant(name: string, p: Expression, q: Expression): Solver | undefined {
  const first = varies(p);
  const [inner, scalar] = first ? [p, toScalar(q)] : [q, toScalar(p)];
  const undo = (inverse: (level: number, c: number) => number, wrap = through): Solver =>
    wrap(inner, (level, values) => inverse(level, scalar(values, 0)));
  switch (name) {
    case "+":
      return undo((level, c) => level - c);
    case "-":
      return undo((level, c) => (first ? level + c : c - level));
    case "*":
      return undo((level, c) => level / c);
    case "/":
      return undo((level, c) => (first ? level * c : c / level));
    case "**":
      return first
        ? undo((level, c) => Math.abs(level) ** (1 / c), evenly)
        : undo((level, c) => Math.log(level) / Math.log(c));
    default:
      return undefined;
  }
}

type Inverse = (level: number, values: ParameterValues) => number;

function through(inner: Expression, inverse: Inverse): Solver {
  const solve = solverFor(inner);
  return (level, scene, places) => solve(inverse(level, scene.values), scene, places);
}

/** For a function that may be even, and so turns where its operand is 0. */
function evenly(inner: Expression, inverse: Inverse): Solver {
  const solve = solverFor(inner);
  // Nested even functions would otherwise triple the work at each depth.
  const levelsOnly = depthOf(inner) > DEEPEST_BRANCHING;
  return (level, scene, places) => {
    const size = inverse(level, scene.values);
    if (size > 0) solve(size, scene, places);
    if (levelsOnly && size > 0) return;
    solve(0, scene, places);
    if (size > 0) solve(-size, scene, places);
  };
}

const DEEPEST_BRANCHING = 3;

/** How many functions that may be even lie one within another. */
function depthOf(node: Expression): number {
  const [name, ...operands] = partsOf(node);
  return Number(["abs", "cosh", "**"].includes(name)) + Math.max(0, ...operands.map(depthOf));
}

/** Infinity for what is no polynomial. */
function degreeOf(node: Expression): number {
  if (!varies(node)) return 0;
  const [name, p, q] = partsOf(node);
  if (name === "variable") return 1;
  if (name === "negate") return degreeOf(p);
  if (name === "+" || name === "-") return Math.max(degreeOf(p), degreeOf(q));
  if (name === "*") return degreeOf(p) + degreeOf(q);
  if (name === "/" && !varies(q)) return degreeOf(p);
  return name === "**" && isFixed(q) && evaluate(q) === 2 ? 2 * degreeOf(p) : Infinity;
}

/** Three values give a parabola. They are taken again at the scale of its vertex, where they lose no digits. */
function quadratic(node: Expression): Solver {
  const scalar = toScalar(node);
  const isLine = degreeOf(node) === 1;
  return (level, { values }, places) => {
    let [centre, curvature] = [0, 0];
    for (let pass = 0, step = FIRST_STEP; pass < 3; pass++, step = Math.max(1, Math.abs(centre))) {
      const left = scalar(values, centre - step);
      const middle = scalar(values, centre);
      const right = scalar(values, centre + step);
      const slope = (right - left) / (2 * step);
      curvature = isLine ? 0 : (left - 2 * middle + right) / (2 * step * step);
      centre -= curvature === 0 ? (middle - level) / slope : slope / (2 * curvature);
    }
    places.push(centre);
    const reach = Math.sqrt((level - scalar(values, centre)) / curvature);
    if (reach > 0) places.push(centre - reach, centre + reach);
  };
}

/** Wide enough to show the curvature of a parabola whose vertex is far away. */
const FIRST_STEP = 2 ** 20;

/** A search is dear, so the last is kept: the rows of a sweep often ask for the same one. */
function searcher(node: Expression): Solver {
  const scalar = toScalar(node);
  const hasParameters = contains(node, "parameter");
  let last: { level: number; scene: Scene; found: number[] } | undefined;
  return (wanted, scene, places) => {
    // Asked before the cache, so that the hints never depend on earlier calls.
    if (scene.isMild()) return;
    const { values, from, to } = scene;
    // A level that cannot be reached leaves the turning points.
    const level = Number.isFinite(wanted) ? wanted : Infinity;
    const sameScene =
      last?.scene.from === from && last.scene.to === to && (!hasParameters || last.scene.values === values);
    if (!sameScene || last?.level !== level) {
      last = { level, scene, found: search((x) => scalar(values, x), level, from, to) };
    }
    places.push(...last.found);
  };
}
