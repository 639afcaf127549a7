import { Call, type CallSpec, Goal, type Integrand, type Result, subdivide } from "@quadkit/adaptive";
import { qagi } from "@quadkit/qags";
import { sumCycles } from "./cycles.js";
import { fourierScheme, KINDS } from "./fourier-scheme.js";
import type { QfourOptions } from "./qfour.js";

export interface QawfOptions<Vectorized extends boolean = false> extends QfourOptions<Vectorized> {
  /**
   * The most cycles to sum, up to 100,000. `maxIntervals` applies to each cycle.
   * @defaultValue 50
   */
  maxCycles?: number;
}

const QAWF: CallSpec = { name: "qawf", options: ["kind", "omega", "maxCycles"] };
const MOST_CYCLES = 100_000;
/** Enough to learn the size of the first cycle, from which a relative tolerance becomes an absolute one. */
const ROUGH_TOLERANCE = 1e-2;
const MAX_PASSES = 4;

/**
 * Integrates g(x) cos ωx or g(x) sin ωx from `a` to +∞, by extrapolating the sum over cycles of the weight.
 * The `intervals` of the result are those cycles. g must decay: if it does not, the result is the finite
 * Abel sum of a divergent integral.
 *
 * @example
 * qawf((x) => 1 / (1 + x * x), 0, { kind: "cos", omega: 1 }).value; // π / 2e
 */
export function qawf<Vectorized extends boolean = false>(
  g: Integrand<Vectorized>,
  a: number,
  options: QawfOptions<Vectorized>,
): Result {
  if (typeof options === "number") {
    throw new TypeError(
      `qawf: options must follow a, as the range always ends at Infinity, received ${options}`,
    );
  }
  const call = new Call(QAWF, g, options);
  if (call.number("a", a) === -Infinity) {
    throw call.mistake("a", "above -Infinity (for the whole line use quad)", a, true);
  }
  const kind = call.choice("kind", options?.kind, KINDS);
  const { omega, maxCycles = 50, kind: _, ...common } = options;
  call.finite("omega", omega);
  call.count("maxCycles", maxCycles, MOST_CYCLES);
  // With ω = 0 the cosine is 1, and the sine leaves nothing to integrate.
  if (omega === 0 || a === Infinity) return qagi(g, kind === "cos" ? a : Infinity, Infinity, common);

  // An odd number of half periods, so that the cycles alternate in sign, and a length of at least π.
  const length = ((2 * Math.floor(Math.abs(omega)) + 1) * Math.PI) / Math.abs(omega);
  call.finite("the phase over maxCycles cycles", omega * (Math.abs(a) + maxCycles * length));
  const scheme = fourierScheme(kind, omega, length);
  const { relTol, absTol, maxIntervals } = call.goal;
  const cycle = (index: number, absolute: number, relative = 0): Result =>
    subdivide(
      call,
      a + index * length,
      a + (index + 1) * length,
      scheme,
      new Goal(relative, absolute, maxIntervals),
    );
  if (relTol === 0 && absTol > 0) return call.deliver(sumCycles(cycle, absTol, maxCycles));

  // The cycles need an absolute tolerance, so start from a guess at the value and repeat if it was too high.
  const aim = ({ value }: Result): number => call.goal.tolerance(value, Math.abs(value));
  let result = cycle(0, absTol, ROUGH_TOLERANCE);
  let { evaluations } = result;
  for (let pass = 0; pass < MAX_PASSES && result.status !== "non-finite"; pass++) {
    const tolerance = Math.max(absTol, aim(result) / 2);
    result = sumCycles(cycle, tolerance, maxCycles);
    evaluations += result.evaluations;
    const met = result.error <= aim(result) || (result.status === "ok" && tolerance <= aim(result));
    if (met && result.status === "ok") return { ...result, evaluations };
    // A failure is worth another pass only if it came of a tolerance far too strict.
    if (result.status !== "ok" && !(aim(result) > 4 * tolerance)) break;
  }
  const cancels = "the cycles cancel, and rounding prevents relTol; give absTol if the integral may be zero";
  const failure = result.status === "ok" ? { status: "roundoff" as const, message: cancels } : {};
  return call.deliver({ ...result, ...failure, evaluations });
}
