// The energy that a drive leaves in an oscillator, summed over its frequencies. Each value costs a simulation.
// quadAsync requests a batch of points together, so a pool of workers serves them side by side.
import { quadAsync } from "@quadkit/robust";
import { Piscina } from "piscina";

const pool = new Piscina({
  filename: new URL("./worker-pool-task.mjs", import.meta.url).href,
  minThreads: 2,
  maxThreads: 2,
});
const served = new Map();

async function energy(frequency) {
  const { value, threadId } = await pool.run(frequency);
  served.set(threadId, (served.get(threadId) ?? 0) + 1);
  return value;
}

try {
  const { value, evaluations } = await quadAsync(energy, 0, 3, { signal: AbortSignal.timeout(60_000) });
  console.log(`integral: ${value} from ${evaluations} simulations`);
  for (const [threadId, count] of served) console.log(`worker ${threadId} ran ${count}`);
} finally {
  await pool.destroy();
}
