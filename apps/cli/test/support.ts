import { Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { run } from "../src/run.js";

/** `npm test` builds this first. */
export const BUILT_COMMAND = fileURLToPath(new URL("../dist/main.js", import.meta.url));

export class Recorder extends Writable {
  text = "";
  isTTY = false;

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.text += chunk;
    done();
  }
}

/** Splits a command line at spaces, except within double quotes. */
export function words(line: string): string[] {
  return (line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"|"$/g, ""));
}

/** Runs the command in this process. */
export async function quadkit(line: string, streams = { stdout: new Recorder(), stderr: new Recorder() }) {
  const code = await run(words(line), streams);
  return { code, stdout: streams.stdout.text, stderr: streams.stderr.text };
}

export async function json(line: string) {
  return JSON.parse((await quadkit(`${line} --json`)).stdout);
}
