const LONGEST_QUOTE = 40;

/** Describes a value that a caller passed by mistake. */
export function received(value: unknown): string {
  if (typeof value === "string") return `received ${JSON.stringify(value.slice(0, LONGEST_QUOTE))}`;
  if (typeof value === "bigint") return `received the BigInt ${value}`;
  if (typeof value === "function") return "received a function";
  if (typeof value !== "object" || value === null) return `received ${String(value)}`;
  if (isPromise(value)) return "received a Promise";
  return Array.isArray(value) || ArrayBuffer.isView(value) ? "received an array" : "received an object";
}

export function isPromise(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}
