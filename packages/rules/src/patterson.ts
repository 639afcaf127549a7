import type { NodesAndWeights } from "./nodes-and-weights.js";
import { PATTERSON_NODES, PATTERSON_WEIGHTS } from "./patterson-tables.generated.js";

/**
 * The nested rules of 10, 21, 43 and 87 nodes on [−1, 1] that QUADPACK's QNG uses (Patterson, 1968), exact
 * up to degrees 19, 31, 65 and 131. Each lists the nodes of the rule before it first, in the same order, and
 * then its own, ascending, so that moving up a rule reuses every sample.
 *
 * @example
 * const [, coarse, fine] = pattersonRules();
 * fine.nodes.length - coarse.nodes.length; // 22, the nodes still to sample
 */
export function pattersonRules(): NodesAndWeights[] {
  return PATTERSON_WEIGHTS.map((weights) => ({
    nodes: Float64Array.from(PATTERSON_NODES.slice(0, weights.length)),
    weights: Float64Array.from(weights),
  }));
}
