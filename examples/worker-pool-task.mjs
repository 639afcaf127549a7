// The expensive integrand of worker-pool.mjs, which runs in a worker thread.
import { threadId } from "node:worker_threads";

const DURATION = 10;
const STEPS = 100_000;

/** The final energy of y″ + y = cos ωt, started at rest, by the leapfrog method. */
export default function simulate(omega) {
  const step = DURATION / STEPS;
  let position = 0;
  let velocity = 0;
  for (let i = 0; i < STEPS; i++) {
    position += 0.5 * step * velocity;
    velocity += step * (Math.cos(omega * (i + 0.5) * step) - position);
    position += 0.5 * step * velocity;
  }
  return { value: 0.5 * (position ** 2 + velocity ** 2), threadId };
}
