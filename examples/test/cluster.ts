import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Queue } from "bullmq";
import { Redis } from "ioredis";

const EXAMPLES = join(import.meta.dirname, "..");

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;

/** Waits for as long as the test may last. */
export async function until(condition: () => unknown): Promise<void> {
  const deadline = Date.now() + 60_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`never true: ${condition}`);
    await sleep(20);
  }
}

/** A copy of the example in a folder of its own, with a Redis on the loopback address that keeps nothing on disk. */
export class Cluster {
  readonly folder = mkdtempSync(join(tmpdir(), "quadkit-"));
  private readonly stops: (() => unknown)[] = [];
  private port = 0;

  /** @param task The text that replaces many-machines-task.mjs. */
  constructor(task?: string) {
    for (const file of readdirSync(EXAMPLES).filter((name) => name.startsWith("many-machines")))
      cpSync(join(EXAMPLES, file), join(this.folder, file));
    symlinkSync(join(EXAMPLES, "node_modules"), join(this.folder, "node_modules"));
    if (task) writeFileSync(join(this.folder, "many-machines-task.mjs"), task);
  }

  /** An empty Redis, on the port of the last if there was one. */
  async startRedis() {
    this.port ||= await freePort();
    const server = this.start("redis-server", "--bind", "127.0.0.1", "--port", `${this.port}`, "--save", "");
    // By its own log, since an answer on the port could come from a server that took the port first.
    await until(() => server.stdout.includes("Ready to accept connections"));
    const client = new Redis(this.port, "127.0.0.1", { retryStrategy: () => null }).on("error", () => {});
    this.stops.push(() => client.disconnect());
    const queue = new Queue("cubature", { connection: client }).on("error", () => {});
    await queue.waitUntilReady();
    const jobsKept = async () => (await client.keys("*")).filter((key) => /[-\da-f]{36}$/.test(key));
    return { ...server, queue, jobsKept };
  }

  startWorker = () => this.startProgram("many-machines-worker.mjs");
  startIntegral = () => this.startProgram("many-machines.mjs");

  async close(): Promise<void> {
    for (const stop of this.stops.reverse()) await stop();
    rmSync(this.folder, { recursive: true });
  }

  private startProgram(file: string) {
    return this.start(process.execPath, file, `redis://127.0.0.1:${this.port}`);
  }

  private start(program: string, ...args: string[]) {
    const child = spawn(program, args, { cwd: this.folder, stdio: ["ignore", "pipe", "pipe"] });
    const exitCode = once(child, "close").then(([code]) => code);
    const kill = (signal: NodeJS.Signals = "SIGKILL") => {
      child.kill(signal);
      return exitCode;
    };
    const started = { stdout: "", stderr: "", exitCode, kill };
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].on("data", (text) => {
        started[stream] += text;
      });
    }
    this.stops.push(kill);
    return started;
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
