/** A fixed rule: the integral is approximated by the sum of `weights[i] * f(nodes[i])`. */
export interface NodesAndWeights {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}
