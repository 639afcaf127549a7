import type { Call, Result } from "@quadkit/adaptive";
import type { Piece } from "@quadkit/piecewise";
import { type QuadOptions, readProblem } from "./arguments.js";
import { Integration } from "./integration.js";
import { jumpBeside } from "./measure/assess.js";
import type { Problem } from "./problem.js";
import { asScalar } from "./quad.js";
import { BulkKernel } from "./weights/bulk.js";

/** A function as pieces, from left to right. */
export interface Approximation {
  /** How the resolution went. Its values are the integrals of the pieces. */
  readonly result: Result;
  /** −1 if the limits descend, and else 1. */
  readonly sign: number;
  readonly pieces: readonly Piece[];
  /** The jumps that were found, each with the mass that the rounding of its place leaves in doubt. */
  readonly jumps: readonly { readonly x: number; readonly mass: number }[];
}

export interface ApproximateOptions extends Omit<QuadOptions<boolean>, "weight"> {
  use: "running" | "weighted";
}

/** In a tail that has no integral, f counts in full out to this many times its largest finite limit, or 1. */
const REACH = 4096;

/**
 * Resolves f with the method of `quad`, to a tolerance relative to its own size and at every point.
 *
 * @param integrable Whether f must have an integral out to infinity, or need only decay.
 */
export function approximate(call: Call, a: number, b: number, options: ApproximateOptions): Approximation {
  const integrable = options.use === "running";
  const problem = readProblem(call, a, b, options);
  const whole = approximateUnder(new BulkKernel(Infinity), call, problem);
  const { stops } = problem;
  if (integrable || whole.result.status !== "divergent" || stops.every(Number.isFinite)) return whole;

  // A tail with no integral of its own may still have one against a pole or an oscillation.
  const unit = stops.filter(Number.isFinite).reduce((most, x) => Math.max(most, Math.abs(x)), 1);
  const damped = approximateUnder(new BulkKernel(REACH * unit), call, problem);
  damped.result.evaluations += whole.result.evaluations;
  return damped;
}

function approximateUnder(kernel: BulkKernel, call: Call, problem: Problem): Approximation {
  const integration = new Integration({ ...problem, kernel, approximates: true });
  while (integration.advance()) call.sample(integration.batch);

  const cells = integration.cells();
  const jumps = cells.flatMap(({ near, far, lead }) =>
    [near, far].map((edge) => ({ x: edge.x, mass: lead ? jumpBeside(edge, lead) : 0 })),
  );
  return {
    result: integration.finish(asScalar),
    sign: problem.sign,
    pieces: cells.flatMap(({ fits }) => fits.map((fit) => fit.piece.withUncertainty(fit.uncertainty))),
    jumps: jumps.filter(({ mass }) => mass > 0),
  };
}
