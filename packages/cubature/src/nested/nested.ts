import type { Method, Verdict } from "../method.js";
import { brief } from "../numbers.js";
import {
  type Estimate,
  isNoise,
  NO_ESTIMATE,
  type Problem,
  ROUNDING_LEVEL,
  toleranceFor,
} from "../problem.js";
import type { Sampler, Sampling } from "../sampler.js";
import { AT_ROUNDING_LEVEL, FOUND_NOTHING, looserTolerance, MET } from "../wording.js";
import { type Aim, type Failure, Iterated } from "./iterated.js";

/** To know that ∫ |f| is finite, it is enough to have its first digits. */
const ROUGHLY: Aim = { relTol: 1e-2, absTol: 0 };

const SEARCHING = 1e-7;

const CONDITIONAL: Verdict = {
  status: "divergent",
  message:
    "probably divergent: |f| has no integral, so the value would depend on the order of the variables; " +
    "if one order is meant, nest calls of quad",
};

const TOO_THIN: Verdict = {
  status: "bad-integrand",
  message:
    "f has a feature too thin to follow across the region; describe it by the limits, or change the variables",
};

/** `quad` within `quad`, which finds jumps, kinks and singularities along any curve, and tells where f diverges. */
export class Nested implements Method {
  readonly name = "nested";
  estimate: Estimate = NO_ESTIMATE;
  obstacle: Verdict | undefined = undefined;
  private cuts: readonly number[] = [];

  /**
   * @param guess What another method has made of the integral.
   * @param isBounded Whether f is known to be bounded, so that ∫ |f| is finite.
   */
  constructor(
    private readonly problem: Problem,
    private readonly sampler: Sampler,
    private readonly landmarks: readonly (readonly number[])[],
    private readonly guess: Estimate,
    private readonly isBounded: boolean,
  ) {}

  *advance(): Sampling<Verdict | undefined> {
    const { problem } = this;
    // If the slices cancel, their errors outweigh the tolerance. The first result shows by how much.
    let [run, estimate] = yield* this.attempt(this.aimFrom(this.guess), false);
    if (
      run.result?.status === "ok" &&
      estimate.error > toleranceFor(problem, estimate) &&
      !isNoise(problem, estimate)
    )
      [run, estimate] = yield* this.attempt(this.aimFrom(estimate), false);
    this.cuts = run.result?.intervals.flatMap(({ a, b }, i) => (i === 0 ? [a, b] : [b])) ?? [];

    const mayBeConditional = run.positive && run.negative && !this.isBounded;
    if (mayBeConditional && Number.isFinite(estimate.value)) {
      const [, absolute] = yield* this.attempt(ROUGHLY, true);
      if (!(absolute.error < absolute.value / 4)) return CONDITIONAL;
    }
    if (Number.isNaN(estimate.value)) return explain(run.failures);
    if (run.unsettled) {
      this.estimate = { ...estimate, error: Infinity };
      return TOO_THIN;
    }
    if (run.result?.status !== "ok" && estimate.error > estimate.magnitude / 4) {
      this.estimate = { ...estimate, error: Infinity };
      return {
        status: "divergent",
        message: `probably divergent: ${causeIn(run.result?.message ?? "", 0)}; check the formula and the limits`,
      };
    }
    this.estimate = estimate;
    if (estimate.magnitude === 0) return FOUND_NOTHING;
    if (estimate.error <= problem.goal.tolerance(estimate.value, estimate.magnitude)) return MET;
    if (estimate.error <= toleranceFor(problem, estimate) || isNoise(problem, estimate))
      return AT_ROUNDING_LEVEL;
    const { status = "ok", message = "" } = run.result ?? {};
    const cause =
      status === "ok"
        ? "the integrals along the inner variables are not accurate enough"
        : causeIn(message, 0);
    this.obstacle = {
      status: status === "ok" ? "roundoff" : status,
      message: `${cause}; ${looserTolerance(estimate)}`,
    };
    return undefined;
  }

  /** The strips between the cuts of the first variable. */
  outlines(): [number, number][][] {
    const { region } = this.problem;
    const limitsAt = (x: number): [number, number][] => {
      region.enter(0);
      region.choose(0, x);
      region.enter(1);
      return [
        [x, region.from],
        [x, region.to],
      ];
    };
    const cuts = this.cuts.filter(Number.isFinite);
    return cuts.slice(1).map((to, i) => {
      const sides = Array.from({ length: 9 }, (_, step) => limitsAt(cuts[i] + ((to - cuts[i]) * step) / 8));
      return [...sides.map(([lower]) => lower), ...sides.map(([, upper]) => upper).reverse()];
    });
  }

  private *attempt(aim: Aim, absolute: boolean): Sampling<[Iterated, Estimate]> {
    const run = new Iterated(this.problem.region, this.sampler, this.landmarks, absolute);
    const { value, error, magnitude } = yield* run.integrate(aim);
    return [run, { value, error, magnitude }];
  }

  /** Most of the tolerance goes to the outermost variable. An estimate spares the slices that count for little. */
  private aimFrom(estimate: Estimate): Aim {
    const { goal } = this.problem;
    const { value, error, magnitude } = estimate;
    // The cells had a doubt that they could not settle. A faint pole shows its law only in accurate slices.
    if (error === Infinity && magnitude > 0 && this.sampler.dimension === 2)
      return { relTol: Math.min(goal.relTol / 2, SEARCHING), absTol: 0 };
    if (!(error < magnitude / 4)) return { relTol: goal.relTol / 2, absTol: goal.absTol / 2 };
    const least = Math.max(Math.abs(value) - error, 0);
    const absTol = Math.max(goal.absTol, goal.relTol * least, ROUNDING_LEVEL * magnitude) / 2;
    return { relTol: (goal.relTol / 2) * Math.min(1, (Math.abs(value) + error) / magnitude), absTol };
  }
}

/** A message of `quad` up to its advice, about one of the variables. */
const causeIn = (message: string, axis: number): string =>
  message
    .split(/;|: if /)[0]
    .replace(/\bx\b/g, `x[${axis}]`)
    .replace(/\bon (about )?\[/, `for x[${axis}] in $1[`)
    .replace(/\btoward (-?Infinity)/, `toward x[${axis}] = $1`);

/** The outermost failure that is not just the lack of values from the level inside it. */
function explain(failures: readonly (Failure | undefined)[]): Verdict {
  let axis = 0;
  while (failures[axis]?.result.status === "non-finite" && failures[axis + 1]) axis++;
  const { result, point } = failures[axis] as Failure;
  const where = point.map((x, i) => `x[${i}] = ${brief(x)}`).join(" and ");
  const cure =
    result.status === "non-finite"
      ? "narrow the region, or write f so that it has a value there"
      : "check the formula and the limits, or change the variables";
  return {
    status: result.status,
    message: `${where && `with ${where}, `}${causeIn(result.message, axis)}; ${cure}`,
  };
}
