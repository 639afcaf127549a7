// The expensive integrand of many-machines.mjs, which runs in each worker.
const DURATION = 2;
const STEPS = 10_000;

/** The final value of y′ = cos ωt − ky, started at 0, by the midpoint method. */
export function simulate([k, omega]) {
  const step = DURATION / STEPS;
  const slope = (t, y) => Math.cos(omega * t) - k * y;
  let y = 0;
  for (let i = 0; i < STEPS; i++) y += step * slope((i + 0.5) * step, y + 0.5 * step * slope(i * step, y));
  return y;
}
