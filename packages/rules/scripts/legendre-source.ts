import { divide, type Fixed, multiply, ONE, toDouble } from "./fixed-point.js";
import { kronrodTable } from "./kronrod-source.js";
import { solve } from "./nested-rules.js";
import { file, indent, range, sum } from "./source-text.js";

const COUNT = 21;
const MIDDLE = 10;
/** Every node is a whole multiple of 2 to the minus this. */
const NODE_BITS = 80;

function legendreValues(x: Fixed): Fixed[] {
  const values = [ONE, x];
  for (let k = 1n; values.length < COUNT; k++) {
    const [before, last] = values.slice(-2);
    values.push(((2n * k + 1n) * multiply(x, last) - k * before) / (k + 1n));
  }
  return values;
}

/** The inverse of the Legendre–Vandermonde matrix, for the nodes as they are stored. */
export function legendreSource(): string {
  const nodes = kronrodTable(COUNT).nodes.map((x) =>
    divide(BigInt(x * 2 ** NODE_BITS), 1n << BigInt(NODE_BITS)),
  );
  const columns = range(0, MIDDLE).map((sample) =>
    solve(nodes.map((x, i) => [...legendreValues(x), i === sample ? ONE : 0n])).map(toDouble),
  );
  const coefficient = (k: number): string => {
    const terms = columns.map((column, i) => `${column[k]} * ${k % 2 ? "odd" : "even"}${i}`);
    return sum(`c${k}`, k === 0 ? [...terms, "centre"] : terms);
  };
  const body = [
    "// Samples are measured from the centre one, so that a constant leaves no rounding in the series.",
    `const centre = ys[${MIDDLE}];`,
    ...range(0, MIDDLE).flatMap((i) => [
      `const even${i} = ys[${i}] - centre + (ys[${COUNT - 1 - i}] - centre);`,
      `const odd${i} = ys[${i}] - ys[${COUNT - 1 - i}];`,
    ]),
    ...range(0, COUNT).map(coefficient),
    `return [${range(0, COUNT)
      .map((k) => `c${k}`)
      .join(", ")}];`,
  ];
  return file(`/**
 * The 21 coefficients of the Legendre series Σ c[k] P_k(t) through samples at the nodes of \`kronrod21\`.
 * c[0] is their mean by that rule, and the last few are null rules: their decay shows whether the samples
 * resolve the function.
 *
 * @example
 * legendreSeries(kronrod21.nodes.map((t) => 3 * t * t)).slice(0, 3); // [1.000…, 0.000…, 2.000…]
 */
export function legendreSeries(ys: ArrayLike<number>): number[] {
${indent(body)}
}`);
}
