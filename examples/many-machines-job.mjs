// One job of many-machines.mjs: points in, values out. A worker runs it in a thread of its own.

/** A job is JSON, which would turn NaN and the infinities into null, and −0 into 0. Text keeps them all. */
export const encode = (numbers) => Array.from(numbers, (x) => (Object.is(x, -0) ? "-0" : String(x)));
export const decode = (texts) => Float64Array.from(texts, Number);

export default async function answer({ data }) {
  // Imported here, so that the machine which only integrates need not be able to load it.
  const { simulate } = await import("./many-machines-task.mjs");
  const values = [];
  for (const point of data.points) values.push(await simulate(decode(point)));
  return encode(values);
}
