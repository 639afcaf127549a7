import type { Status } from "@quadkit/adaptive";

export interface Diagnosis {
  readonly status: Status;
  /** On failure: what went wrong, where, and what to try. */
  readonly message: string;
  /** Whether the sum over the cells is no estimate of the integral at all. */
  readonly valueless?: boolean;
  /** Whether the errors of the cells are no bound on its error. */
  readonly unbounded?: boolean;
}

/** Six digits, and 0 for what is only the last double before it. */
export const brief = (x: number): number => (Math.abs(x) < 1e-305 ? 0 : Number(x.toPrecision(6)));

export const near = (x: number): string => (Number.isFinite(x) ? `near x = ${brief(x)}` : `toward ${x}`);

export const on = (a: number, b: number): string =>
  brief(a) === brief(b) ? near(a) : `on [${brief(a)}, ${brief(b)}]`;

export function divergent(
  where: string,
  cause: string,
  cure = "check the formula and the limits",
): Diagnosis {
  return {
    status: "divergent",
    message: `probably divergent ${where}, where f ${cause}; ${cure}`,
    unbounded: true,
  };
}
