import {
  badArgument,
  Call,
  type CallSpec,
  Goal,
  type Integrand,
  type Result,
  subdivide,
} from "@quadkit/adaptive";
import { qagi } from "@quadkit/qags";
import { type IntegrateCycle, sumCyclesToGoal } from "./cycles.js";
import { FourierScheme, KINDS } from "./fourier-scheme.js";
import type { QfourOptions } from "./qfour.js";

export interface QawfOptions<Vectorized extends boolean = false> extends QfourOptions<Vectorized> {
  /**
   * The most cycles to sum, up to 100,000. `maxIntervals` applies to each cycle.
   * @defaultValue 50
   */
  maxCycles?: number | undefined;
}

const QAWF: CallSpec = { name: "qawf", options: ["kind", "omega", "maxCycles"] };
const MOST_CYCLES = 100_000;

/**
 * Integrates g(x) cos ωx or g(x) sin ωx from `a` to +∞, by extrapolating the sum over cycles of the weight.
 * The `intervals` of the result are those cycles. That g decays is assumed, not checked: if it does not,
 * extrapolation may still give the divergent integral a value.
 *
 * @param g The function to integrate, without the weight.
 * @param a The lower limit, which must be above `-Infinity`.
 * @param options The `kind` of weight and its `omega`, the tolerances and the limits on the work.
 * @returns The `value` and an estimate of its `error`. Check that `status` is `"ok"`, since a failure is returned
 * too.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @throws `QuadratureError` if the tolerance is not met and `onFailure` is `"throw"`.
 * @see {@link qfour} for a finite range. `quad` with a `"cos"` or `"sin"` weight also checks that `g` decays.
 * @example
 * qawf((x) => 1 / (1 + x * x), 0, { kind: "cos", omega: 1 }).value; // 0.57786367…, which is π/(2e)
 */
export function qawf<Vectorized extends boolean = false>(
  g: Integrand<Vectorized>,
  a: number,
  options: QawfOptions<Vectorized>,
): Result {
  if (typeof options === "number") {
    const message = `qawf: options must follow a, as the range always ends at Infinity, received ${options}`;
    throw badArgument(new TypeError(message), "options", "an object", { found: options });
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
  call.finite("the phase over maxCycles cycles", omega * (Math.abs(a) + maxCycles * length), "omega");
  const scheme = new FourierScheme(kind, omega, length);
  const cycle: IntegrateCycle = (index, absTol, relTol = 0) => {
    const goal = new Goal(relTol, absTol, call.goal.maxIntervals);
    return subdivide(call, a + index * length, a + (index + 1) * length, scheme, goal);
  };
  return call.deliver(sumCyclesToGoal(cycle, a, call.goal, maxCycles));
}
