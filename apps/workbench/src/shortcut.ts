import { antiderivative, fourierTransform, hilbertTransform } from "quadkit";
import type { Problem } from "./problem.js";
import type { Field } from "./problem-error.js";
import { commonOptions } from "./solve.js";

interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** Answers one problem of a sweep from stored samples, or not at all if that would miss its tolerance. */
export type Shortcut = (problem: Problem) => Estimate | undefined;

const DEFAULT_REL_TOL = 1e-8;

/**
 * A transform's tolerance is relative to the size of g, and a row's to its own value, which may be far
 * smaller. Resolving g to near rounding costs little, once, and lets most rows pass.
 */
const TRANSFORM_REL_TOL = 1e-13;

/** The transform that serves the problems, if they differ only in the frequency, pole or upper limit. */
export function findShortcut(
  varying: ReadonlySet<Field>,
  problems: readonly Problem[],
): Shortcut | undefined {
  if (varying.size !== 1 || problems[0].method !== "auto") return undefined;
  const [field] = varying;
  const transform = transformFor(field, problems);
  if (!transform) return undefined;
  return (problem) => {
    const estimate = transform(problem);
    return estimate && meetsTolerance(estimate, problem) ? estimate : undefined;
  };
}

function transformFor(field: Field, problems: readonly Problem[]): Shortcut | undefined {
  const [first] = problems;
  const { a, b } = first;
  const g = first.formula.vectorized(first.parameters);
  const options = {
    ...commonOptions(first),
    points: first.points,
    relTol: TRANSFORM_REL_TOL,
    absTol: undefined,
  };

  if (field === "omega") {
    const fourier = fourierTransform(g, a, b, options);
    return ({ weight }) => {
      if (fourier.status !== "ok" || !weight || !("omega" in weight)) return undefined;
      const both = fourier.at(weight.omega);
      return { value: both[weight.kind], error: both.error };
    };
  }
  if (field === "pole") {
    const hilbert = hilbertTransform(g, a, b, options);
    return ({ weight }) =>
      hilbert.status === "ok" && weight?.kind === "cauchy" ? hilbert.at(weight.pole) : undefined;
  }
  if (field === "b" && !first.weight) {
    // The upper limits may lie on both sides of a.
    const [below, above] = [Math.min, Math.max].map((farther) => {
      const end = problems.reduce((farthest, problem) => farther(farthest, problem.b), a);
      return antiderivative(g, a, end, options);
    });
    return (problem) => {
      const side = problem.b < a ? below : above;
      return side.status === "ok" ? side.at(problem.b) : undefined;
    };
  }
  return undefined;
}

function meetsTolerance({ value, error }: Estimate, { tolerances }: Problem): boolean {
  const { relTol = DEFAULT_REL_TOL, absTol = 0 } = tolerances;
  return Number.isFinite(value) && error <= Math.max(Math.abs(absTol), Math.abs(relTol * value));
}
