import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { cubature } from "@quadkit/cubature";
import { Queue } from "bullmq";
import { expect, it, onTestFinished, vi } from "vitest";
import { decode, encode } from "../many-machines-queue.mjs";
import { simulate } from "../many-machines-task.mjs";

/** `.ci/with-redis` sets this. A common name such as REDIS_URL might lead to a server that is in use. */
const url = process.env.QUADKIT_TEST_REDIS;

function start(program: string, queue: string) {
  const path = fileURLToPath(new URL(`../${program}.mjs`, import.meta.url));
  const child = spawn(process.execPath, [path, url, queue], { stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  const started = { child, output: "", closed: once(child, "close") };
  child.stdout.on("data", (text) => {
    started.output += text;
  });
  return started;
}

/** Freezes the only worker at a moment when it holds a job, so that it cannot finish before it is killed. */
async function freezeWithJob(worker, queue: Queue): Promise<string> {
  for (;;) {
    worker.kill("SIGSTOP");
    // Lets Redis read whatever the worker had already sent.
    await sleep(200);
    const [held] = await queue.getActive();
    if (held) return held.id;
    worker.kill("SIGCONT");
    await sleep(5);
  }
}

it("numbers survive the trip as JSON", () => {
  const numbers = [0.1 + 0.2, -0, 5e-324, Number.NaN, -Infinity];
  expect([...decode(JSON.parse(JSON.stringify(encode(numbers))))]).toEqual(numbers);
});

it("a worker killed while it holds a job changes no bit of the answer", async ({ skip }) => {
  skip(!url, "needs Redis: run it as bash .ci/with-redis npm test");
  const name = `test-${randomUUID()}`;
  const queue = new Queue(name, { connection: { url } });
  onTestFinished(() => queue.close());

  const victim = start("many-machines-worker", name);
  const integral = start("many-machines", name);
  await vi.waitUntil(() => victim.output.includes("finished job 3\n"), { timeout: 30_000, interval: 1 });
  const held = await freezeWithJob(victim.child, queue);
  victim.child.kill("SIGKILL");
  await victim.closed;
  expect(await queue.getJobState(held)).toBe("active");

  const heirs = [start("many-machines-worker", name), start("many-machines-worker", name)];
  expect(await integral.closed).toEqual([0, null]);
  await vi.waitUntil(() => heirs.some(({ output }) => output.includes(`finished job ${held}\n`)), 30_000);

  const result = JSON.parse(integral.output);
  expect(result).toEqual(cubature(simulate, [0, 0], [3, 20]));
  // y(2) is (k cos 2ω + ω sin 2ω − k exp(−2k)) / (k² + ω²); mpmath integrated that.
  expect(result.value).toBeCloseTo(0.848262504858062, 5);
});
