import { recordEstimate } from "./kronrod-estimate.js";
import type { Rule } from "./rule.js";

/**
 * A Gauss rule of n nodes inside its Kronrod extension of 2n + 1, whose difference estimates the error.
 * The arrays are there to be read: `locate` and `estimate` do not depend on them.
 */
export interface KronrodRule extends Rule {
  /** The nodes on [−1, 1], ascending. Those at odd indices are the Gauss nodes. */
  readonly nodes: Float64Array;
  /** The Kronrod weight of each node. */
  readonly weights: Float64Array;
  /** The Gauss weight of each node: 0 where only the Kronrod rule samples. */
  readonly gaussWeights: Float64Array;
}

/** The left half of a rule, from the outermost node to the centre. Symmetry gives the rest. */
export interface KronrodTable {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
  readonly gaussWeights: readonly number[];
}

function mirrored(left: readonly number[], sign: 1 | -1): Float64Array {
  const right = left.slice(0, -1).map((value) => sign * value);
  return Float64Array.from(left.concat(right.reverse()));
}

/** The rule of a table, with the given kernels. */
export function kronrodRule(
  table: KronrodTable,
  locate: Rule["locate"],
  estimate: Rule["estimate"],
): KronrodRule {
  return {
    size: 2 * table.nodes.length - 1,
    nodes: mirrored(table.nodes, -1),
    weights: mirrored(table.weights, 1),
    gaussWeights: mirrored(table.gaussWeights, 1),
    locate,
    estimate,
  };
}

/** The rule of a table of any size, with kernels that loop over it. */
export function loopingKronrodRule(table: KronrodTable): KronrodRule {
  const { nodes, weights, gaussWeights } = table;
  const middle = nodes.length - 1;
  const last = 2 * middle;

  const locate: Rule["locate"] = ({ a, b }, xs, offset) => {
    // Halving first keeps the widest intervals from overflowing.
    const centre = 0.5 * a + 0.5 * b;
    const half = 0.5 * b - 0.5 * a;
    for (let i = 0; i <= middle; i++) {
      xs[offset + i] = centre + half * nodes[i];
      xs[offset + last - i] = centre - half * nodes[i];
    }
    return last + 1;
  };

  const estimate: Rule["estimate"] = (interval, ys, offset) => {
    const central = ys[offset + middle];
    let gauss = gaussWeights[middle] * central;
    let kronrod = weights[middle] * central;
    let magnitude = Math.abs(kronrod);
    // The Gauss nodes, then the others: summing in QUADPACK's order gives its values to the last bit.
    for (let first = 1; first >= 0; first--) {
      for (let i = first; i < middle; i += 2) {
        const left = ys[offset + i];
        const right = ys[offset + last - i];
        gauss += gaussWeights[i] * (left + right);
        kronrod += weights[i] * (left + right);
        magnitude += weights[i] * (Math.abs(left) + Math.abs(right));
      }
    }
    const mean = 0.5 * kronrod;
    let deviation = weights[middle] * Math.abs(central - mean);
    for (let i = 0; i < middle; i++) {
      deviation += weights[i] * (Math.abs(ys[offset + i] - mean) + Math.abs(ys[offset + last - i] - mean));
    }
    recordEstimate(interval, kronrod, gauss, magnitude, deviation);
  };

  return kronrodRule(table, locate, estimate);
}
