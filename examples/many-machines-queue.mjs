// What many-machines.mjs and its workers agree on: where the queue is, and how numbers travel.

/** Reads the command line of either program. */
export function queueAddress() {
  const [url, name = "cubature"] = process.argv.slice(2);
  if (/^rediss?:\/\//.test(url)) return { name, connection: { url } };
  console.error("Give the address of Redis, as redis://HOST:PORT, and optionally the name of a queue.");
  process.exit(2);
}

/** A job is JSON, which would turn NaN and the infinities into null, and −0 into 0. Text keeps them all. */
export const encode = (numbers) => Array.from(numbers, (x) => (Object.is(x, -0) ? "-0" : String(x)));
export const decode = (texts) => Float64Array.from(texts, Number);
