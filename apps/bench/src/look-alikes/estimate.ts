/** A true value, which is not finite if the integral diverges, and a bound on its own rounding. */
export interface Estimate {
  readonly value: number;
  readonly rounding: number;
}

export const ZERO: Estimate = { value: 0, rounding: 0 };

/** The relative error of a closed form. It covers the special functions, and a power whose exponent is rounded. */
export const CLOSED_FORM_ERROR = 32 * Number.EPSILON;

export function closedForm(term: number | Estimate): Estimate {
  return typeof term === "number" ? { value: term, rounding: CLOSED_FORM_ERROR * Math.abs(term) } : term;
}

/** A term that adds nothing but its rounding. */
export function slip(rounding: number): Estimate {
  return { value: 0, rounding };
}

export function sum(parts: readonly Estimate[]): Estimate {
  return parts.reduce((total, part) => {
    const value = total.value + part.value;
    return { value, rounding: total.rounding + part.rounding + (Number.EPSILON / 2) * Math.abs(value) };
  }, ZERO);
}

/** A factor of 0 removes even a divergent part. */
export function times(factor: number, { value, rounding }: Estimate): Estimate {
  return factor === 0 ? ZERO : { value: factor * value, rounding: Math.abs(factor) * rounding };
}
