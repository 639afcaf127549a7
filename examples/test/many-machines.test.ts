import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cubature } from "@quadkit/cubature";
import { describe, expect, it } from "vitest";
import { decode, encode } from "../many-machines-job.mjs";
import { simulate } from "../many-machines-task.mjs";
import { Cluster, hasRedis, until } from "./cluster.js";

/** A task whose values are k ω, and which runs `mischief` before each. Files in its folder steer it. */
const taskWith = (mischief: string): string => `
  import fs from "node:fs";
  const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  const isFirst = (name) => !fs.existsSync(name) && !fs.writeFileSync(name, "");
  export function simulate([k, omega]) {
    ${mischief};
    return k * omega;
  }`;
const HOLD_FIRST_JOB = 'if (isFirst("held")) while (!fs.existsSync("released")) block(20)';

async function setUp({ onTestFinished }, task?: string) {
  const cluster = new Cluster(task);
  onTestFinished(() => cluster.close());
  return { cluster, redis: await cluster.startRedis(), file: (name) => join(cluster.folder, name) };
}

async function expectProduct(integral) {
  expect(await integral.exitCode, integral.stderr).toBe(0);
  const result = JSON.parse(integral.stdout);
  expect(result).toEqual(cubature(([k, omega]) => k * omega, [0, 0], [3, 20]));
  expect(result.value).toBeCloseTo(900, 9);
}

it("numbers survive the trip as JSON", () => {
  const numbers = [0.1 + 0.2, -0, 5e-324, Number.NaN, -Infinity];
  expect([...decode(JSON.parse(JSON.stringify(encode(numbers))))]).toEqual(numbers);
});

// They mostly wait, for a lock to expire or a connection to return.
describe.runIf(hasRedis).concurrent("with Redis", () => {
  it("a worker killed while it holds a job changes no bit of the answer", async (context) => {
    const { cluster, redis, file } = await setUp(context);
    const task = readFileSync(file("many-machines-task.mjs"));
    writeFileSync(file("many-machines-task.mjs"), taskWith(HOLD_FIRST_JOB));
    const [victim, integral] = [cluster.startWorker(), cluster.startIntegral()];
    await until(() => existsSync(file("held")));
    await victim.kill();
    const [held] = await redis.queue.getActive();

    writeFileSync(file("many-machines-task.mjs"), task);
    const heir = cluster.startWorker();
    expect(await integral.exitCode).toBe(0);
    expect(heir.stdout).toContain(`finished job ${held.id}\n`);
    const result = JSON.parse(integral.stdout);
    expect(result).toEqual(cubature(simulate, [0, 0], [3, 20]));
    // y(2) is (k cos 2ω + ω sin 2ω − k exp(−2k)) / (k² + ω²); mpmath integrated that.
    expect(result.value).toBeCloseTo(0.848262504858062, 5);
    expect(await redis.jobsKept()).toEqual([]);
  });

  it("an integral outlives a Redis that loses its jobs, and takes no values of another", async (context) => {
    const { cluster, redis, file } = await setUp(context, taskWith(HOLD_FIRST_JOB));
    cluster.startWorker();
    const integral = cluster.startIntegral();
    await until(() => existsSync(file("held")));
    await redis.kill();

    // These get the ids that BullMQ's counter gave out before the restart.
    const { queue } = await cluster.startRedis();
    const data = { points: Array(16).fill(["1000", "1000"]) };
    const others = await queue.addBulk(Array(8).fill({ name: "simulate", data }));
    writeFileSync(file("released"), "");
    await expectProduct(integral);
    await until(async () => (await queue.getCompletedCount()) === others.length);
    for (const { id } of others)
      expect((await queue.getJob(id)).returnvalue).toEqual(Array(16).fill("1000000"));
  });

  it("a job is tried again if it throws or ends its thread, and keeps its lock while it blocks", async (context) => {
    const mischief = `
      if (isFirst("threw")) throw new Error("no licence free");
      if (isFirst("exited")) process.exit(1);
      if (isFirst("blocked")) block(4500)`;
    const { cluster } = await setUp(context, taskWith(mischief));
    const worker = cluster.startWorker();
    await expectProduct(cluster.startIntegral());
    // A lost lock would be a further line.
    expect(worker.stderr).toMatch(/^job \S+ failed: no licence free\njob \S+ failed: .*exit code: 1.*\n$/);
  });

  it("a job that always throws fails the integral, with its reason", async (context) => {
    const { cluster } = await setUp(context, taskWith('throw new Error("the mesh is tangled")'));
    cluster.startWorker();
    const integral = cluster.startIntegral();
    expect(await integral.exitCode).toBe(1);
    expect(integral).toMatchObject({
      stdout: "",
      stderr: expect.stringMatching(/for good: the mesh is tangled\n$/),
    });
  });

  it("an integral gives up if Redis does not answer at the start", async (context) => {
    const { cluster, redis } = await setUp(context);
    await redis.kill();
    const integral = cluster.startIntegral();
    expect(await integral.exitCode).toBe(1);
    expect(integral.stderr).toMatch(/ECONNREFUSED.*Redis did not answer within 5 s\n$/s);
  });

  it("an interrupted integral removes its jobs, and a worker those that were left long ago", async (context) => {
    const { cluster, redis } = await setUp(context, taskWith(""));
    const integral = cluster.startIntegral();
    await until(() => redis.queue.getWaitingCount());
    expect(await integral.kill("SIGINT")).toBe(1);
    expect(await redis.jobsKept()).toEqual([]);

    const add = (age: number) =>
      redis.queue.add("simulate", { points: [] }, { jobId: randomUUID(), timestamp: Date.now() - age });
    const [, recent] = [await add(3_600_000), await add(0)];
    const worker = cluster.startWorker();
    await until(() => worker.stdout);
    expect(worker.stdout).toBe(`finished job ${recent.id}\n`);
    expect(await redis.jobsKept()).toEqual([redis.queue.toKey(recent.id)]);
  });
});
