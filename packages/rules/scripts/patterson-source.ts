import { nestedRules } from "./nested-rules.js";
import { array, file, indent } from "./source-text.js";

export function pattersonSource(sizes: readonly number[]): string {
  const rules = nestedRules(sizes);
  return file(
    `/** The nodes of the largest rule. Each smaller rule uses as many of the first as it has weights. */
export const PATTERSON_NODES: readonly number[] = ${array(rules[rules.length - 1].nodes)};`,
    `export const PATTERSON_WEIGHTS: readonly (readonly number[])[] = [
${indent(rules.map(({ weights }) => `${array(weights)},`))}
];`,
  );
}
