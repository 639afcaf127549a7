// V8 aborts the whole process when it cannot reserve memory, so the command must stay within a limit by foresight.
import { readFileSync } from "node:fs";

/** The limits that `ulimit -v` and `ulimit -d` set, in bytes, and how much of each is in use, in kilobytes. */
const ADDRESS_SPACE = { limit: /^Max address space +(\d+)/m, used: /^VmSize:\s+(\d+)/m };
const DATA = { limit: /^Max data size +(\d+)/m, used: /^VmData:\s+(\d+)/m };

/** V8 reserves 10 GiB around any WebAssembly memory, and Node needs up to 2 GiB beside that. */
const SPACE_FOR_WEBASSEMBLY = 12 * 2 ** 30;

/** Has this thread interpret its formulas if WebAssembly would take the last of the address space. */
export function forgoWebAssemblyIfCramped(): void {
  if (Number(figure("limits", ADDRESS_SPACE.limit)) < SPACE_FOR_WEBASSEMBLY)
    Reflect.deleteProperty(globalThis, "WebAssembly");
}

/**
 * How many threads the limits have room for, if each needs what the process holds now. That includes any space for
 * WebAssembly, without which a worker would interpret, and round differently from this thread.
 */
export function roomForThreads(): number {
  const counts = [ADDRESS_SPACE, DATA].map(({ limit, used }) => {
    const [bytes, kilobytes] = [figure("limits", limit), figure("status", used)];
    return bytes && kilobytes ? Math.floor(Number(bytes) / (1024 * Number(kilobytes))) : Infinity;
  });
  return Math.min(...counts);
}

/** Only Linux has these files. */
function figure(file: string, pattern: RegExp): string | undefined {
  try {
    return pattern.exec(readFileSync(`/proc/self/${file}`, "utf8"))?.[1];
  } catch {
    return undefined;
  }
}
