import { ABILITIES, type Abilities } from "quadkit/adaptive";
import type { Problem } from "../problem.js";
import { solve } from "../solve.js";

const abilitiesOf = ({ integrand }: Problem): Abilities | undefined =>
  (integrand as { [ABILITIES]?: Abilities })[ABILITIES];

/** The places in the range where the formula itself suggests a narrow peak or a jump. */
export function hintsOf(problem: Problem): readonly number[] {
  const { a, b } = problem;
  return a === b ? [] : (abilitiesOf(problem)?.hints?.(Math.min(a, b), Math.max(a, b)) ?? []);
}

/**
 * Where the problem's method evaluates the integrand, in ascending order. It takes a run of its own, because
 * the rules that are fused into a compiled formula show their points to no one.
 */
export function evaluationPlaces(problem: Problem): number[] {
  const { integrand } = problem;
  const places: number[] = [];
  const recording = (x: number | ArrayLike<number>): number => {
    places.push(Number(x));
    return integrand(x);
  };
  const abilities: Abilities = { hints: abilitiesOf(problem)?.hints };
  const { backend, with: withValues } = integrand;
  solve({
    ...problem,
    integrand: Object.assign(recording, { backend, with: withValues, [ABILITIES]: abilities }),
  });
  return places.sort((p, q) => p - q);
}
