import type { Method, Problem, Weight } from "./problem.js";

export type ClassicalMethod = Exclude<Method, "auto">;

/** What decides whether a routine can take a problem. */
type Shape = Pick<Problem, "a" | "b" | "weight" | "points">;

/** Each demand answers with its objection, if it has one. */
type Demand = (shape: Shape) => string | undefined;

const isFiniteRange = ({ a, b }: Shape): boolean => Number.isFinite(a) && Number.isFinite(b);
const demand =
  (objection: string, isMet: (shape: Shape) => boolean): Demand =>
  (shape) =>
    isMet(shape) ? undefined : objection;
const weighted = (name: string, ...kinds: Weight["kind"][]): Demand =>
  demand(`needs ${name}`, ({ weight }) => weight !== undefined && kinds.includes(weight.kind));

const unweighted = demand("takes no weight", ({ weight }) => weight === undefined);
const oscillating = weighted("a sine or cosine weight", "sin", "cos");
const unbroken = demand("takes no break points", ({ points }) => points.length === 0);
const finite = demand("needs finite limits", isFiniteRange);
const infinite = demand("needs an infinite limit", (shape) => !isFiniteRange(shape));
const halfLine = demand("needs a range from a number to inf", ({ a, b }) => a > -Infinity && b === Infinity);

/** In order of preference, where several suit. */
const DEMANDS: Record<ClassicalMethod, readonly Demand[]> = {
  qags: [unweighted, finite, unbroken],
  qagp: [unweighted, finite],
  qagi: [unweighted, infinite, unbroken],
  qag: [unweighted, finite, unbroken],
  qng: [unweighted, finite, unbroken],
  qfour: [oscillating, finite, unbroken],
  qawo: [oscillating, finite, unbroken],
  qawf: [oscillating, halfLine, unbroken],
  qawc: [weighted("a pole", "cauchy"), finite, unbroken],
  qaws: [weighted("an end-point weight", "algebraic"), finite, unbroken],
};

/** Why the method cannot take the problem, as words to follow its name; `undefined` if it can. */
export function whyUnsuited(method: Method, shape: Shape): string | undefined {
  if (method === "auto") return undefined;
  return DEMANDS[method].map((objectionTo) => objectionTo(shape)).find(Boolean);
}

/** The routine that a user of QUADPACK would choose, or `undefined` if none takes the problem. */
export function classicalMethod(shape: Shape): ClassicalMethod | undefined {
  const methods = Object.keys(DEMANDS) as ClassicalMethod[];
  return methods.find((method) => whyUnsuited(method, shape) === undefined);
}
