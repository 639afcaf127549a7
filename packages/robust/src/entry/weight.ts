import { badArgument, type Call } from "@quadkit/adaptive";
import type { Kernel } from "@quadkit/piecewise";
import { AlgebraicKernel, CauchyKernel, FourierKernel } from "@quadkit/piecewise";

/** A factor of the integrand that `quad` treats exactly, in place of sampling it. */
export type Weight =
  /** cos ωx or sin ωx, with |ω| up to 1e300. */
  | { kind: "cos" | "sin"; omega: number }
  /** 1/(x − pole), as a principal value. */
  | { kind: "cauchy"; pole: number }
  /**
   * |x − a|^alpha |b − x|^beta on a finite range, with exponents above −1 and at most 1000; times
   * ln |x − a| for `"left"`, ln |b − x| for `"right"`, or both.
   */
  | { kind: "algebraic"; alpha: number; beta: number; log?: "none" | "left" | "right" | "both" | undefined };

const FIELDS = { cos: ["omega"], sin: ["omega"], cauchy: ["pole"], algebraic: ["alpha", "beta", "log"] };
const KINDS = ["cos", "sin", "cauchy", "algebraic"] as const;
const LOGS = ["none", "left", "right", "both"] as const;
/** The work grows with the exponent, and past this 2ᵉ overflows. */
const LARGEST_EXPONENT = 1000;

/** Checks a frequency. */
function readOmega(call: Call, name: string, omega: number): number {
  const { LARGEST_OMEGA } = FourierKernel;
  if (Math.abs(call.finite(name, omega)) <= LARGEST_OMEGA) return omega;
  throw call.mistake(name, `at most ${LARGEST_OMEGA} in size`, omega, true);
}

/** Checks the `weight` option. */
export function readWeight(call: Call, weight: Weight, a: number, b: number): Kernel {
  if (typeof weight !== "object" || weight === null) {
    throw call.mistake("weight", 'an object such as { kind: "sin", omega: 10 }', weight);
  }
  const fields = FIELDS[call.choice("weight.kind", weight.kind, KINDS)];
  const unknown = Object.keys(weight).find((key) => key !== "kind" && !fields.includes(key));
  if (unknown) {
    const message = `${call.routine}: unknown option "weight.${unknown}"; a ${weight.kind} weight takes ${fields.join(", ")}`;
    throw badArgument(new TypeError(message), `weight.${unknown}`, "left out");
  }
  if (weight.kind === "cauchy") return new CauchyKernel(call.pole("weight.pole", weight.pole, a, b));
  if (weight.kind !== "algebraic")
    return new FourierKernel(readOmega(call, "weight.omega", weight.omega), weight.kind);

  for (const [name, limit] of Object.entries({ a, b })) {
    if (!Number.isFinite(limit))
      throw call.mistake(
        name,
        "finite under an algebraic weight (or else multiply the weight into f)",
        limit,
        true,
      );
  }
  call.finite("b - a", b - a, "b");
  const exponent = (name: string, value: number): number => {
    if (call.exponent(name, value) <= LARGEST_EXPONENT) return value;
    throw call.mistake(name, `at most ${LARGEST_EXPONENT}`, value, true);
  };
  const log = call.choice("weight.log", weight.log ?? "none", LOGS);
  return new AlgebraicKernel(
    { x: a, exponent: exponent("weight.alpha", weight.alpha), log: log === "left" || log === "both" },
    { x: b, exponent: exponent("weight.beta", weight.beta), log: log === "right" || log === "both" },
  );
}
