import { nestedRules } from "./nested-rules.js";
import { array, element, file, indent, locateBody, range, sum } from "./source-text.js";

export interface WholeTable {
  readonly nodes: number[];
  readonly weights: number[];
  readonly gaussWeights: number[];
}

/** The Gauss–Kronrod rule of `count` nodes, ascending. */
export function kronrodTable(count: number): WholeTable {
  const [gauss, kronrod] = nestedRules([(count - 1) / 2, count]);
  const order = range(0, count).sort((i, j) => kronrod.nodes[i] - kronrod.nodes[j]);
  return {
    nodes: order.map((i) => kronrod.nodes[i]),
    weights: order.map((i) => kronrod.weights[i]),
    gaussWeights: order.map((i) => gauss.weights[i] ?? 0),
  };
}

export function kronrodTablesSource(counts: readonly number[]): string {
  const tables = counts.map((count) => {
    const columns = Object.entries(kronrodTable(count)).map(
      ([name, values]) => `${name}: ${array(values.slice(0, (count + 1) / 2))},`,
    );
    return `export const KRONROD_${count}: KronrodTable = {\n${indent(columns)}\n};`;
  });
  return file('import type { KronrodTable } from "./kronrod-rule.js";', ...tables);
}

/** The loops of src/kronrod-rule.ts unrolled, with every sum in the same order. */
function estimateBody({ weights, gaussWeights }: WholeTable): string {
  const last = weights.length - 1;
  const middle = last / 2;
  const gaussFirst = [middle, ...range(1, middle, 2), ...range(0, middle, 2)];
  const weighted = (by: number[], order: number[], term: (sample: string) => string) =>
    order
      .filter((i) => by[i] !== 0)
      .map(
        (i) => `${by[i]} * ${i === middle ? term(`y${i}`) : `(${term(`y${i}`)} + ${term(`y${last - i}`)})`}`,
      );
  const gauss = weighted(gaussWeights, gaussFirst, (y) => y);
  const kronrod = weighted(weights, gaussFirst, (y) => y);
  const magnitude = weighted(weights, gaussFirst, (y) => `Math.abs(${y})`);
  const deviation = weighted(weights, [middle, ...range(0, middle)], (y) => `Math.abs(${y} - mean)`);
  return indent([
    ...weights.map((_, i) => `const y${i} = ${element("ys", i)};`),
    sum("gauss", gauss),
    sum("kronrod", kronrod),
    sum("magnitude", magnitude),
    "const mean = 0.5 * kronrod;",
    sum("deviation", deviation),
    "recordEstimate(interval, kronrod, gauss, magnitude, deviation);",
  ]);
}

export function kronrodKernelSource(count: number): string {
  const table = kronrodTable(count);
  return file(
    'import { recordEstimate } from "./kronrod-estimate.js";\nimport type { Estimate } from "./rule.js";',
    `export function locate${count}(interval: Estimate, xs: Float64Array, offset: number): number {
${locateBody(table.nodes)}
}`,
    `export function estimate${count}(interval: Estimate, ys: Float64Array, offset: number): void {
${estimateBody(table)}
}`,
  );
}
