import type { Form, Limits } from "./form.js";

const USUAL_NAMES = [..."xyzuvwrst"];

/**
 * The limits with one more variable, innermost.
 *
 * @param own The name of the formula's one variable, if that is known.
 * @param unknown A name that the formula has no meaning for, and so is likely the one that is wanted.
 */
export function withVariable({ a, b, over, parameters }: Form, own?: string, unknown?: string): Limits {
  const ranges = [...over];
  function add(from: string, to: string, given?: string): void {
    const isFree = (candidate: string) =>
      [...ranges, ...parameters].every(({ name }) => name.trim() !== candidate);
    ranges.push({ name: given ?? USUAL_NAMES.find(isFree) ?? "", from, to });
  }
  if (ranges.length === 0) add(a, b, own);
  add("0", "1", unknown);
  return { a: "", b: "", over: ranges };
}

/** The limits of a variable that is left alone become `a` and `b`. */
export function withoutVariable({ over }: Limits, index: number): Limits {
  const rest = over.filter((_, i) => i !== index);
  const { from, to } = rest[0] ?? over[index];
  return rest.length > 1 ? { a: "", b: "", over: rest } : { a: from, b: to, over: [] };
}
