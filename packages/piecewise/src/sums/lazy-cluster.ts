import type { Chart } from "../chart.js";
import type { Piece } from "../piece.js";
import { integrateAgainst, type Sum } from "../weights/kernel.js";
import { Cluster, type ClusterKernel, hullFrom } from "./cluster.js";
import { Expansion } from "./expansion.js";
import { isLazy, type LazyPieces } from "./lazy-pieces.js";

/**
 * The most pieces in a block, which has at least half as many.
 * Lower: the tree takes more memory, and a block is too short for `Joints`. Higher: a new pole opens more pieces.
 */
const BLOCK = 32;
/**
 * Up to this many pieces, an opened block stays ready, at about 2.5 kB a piece. The manual states it.
 * Lower: a shorter table makes its pieces again for each fast wave. Higher: more memory.
 */
const MOST_KEPT = 250_000;

export interface Tree<Prepared> {
  addTo(sum: Sum, kernel: ClusterKernel<Prepared>): void;
}

export const treeOver = <Prepared>(pieces: readonly Piece[] | LazyPieces): Tree<Prepared> =>
  isLazy(pieces) ? new LazyCluster(pieces, 0, pieces.count) : new Cluster(pieces);

/**
 * The top of the tree over lazy pieces, which holds their projections but not them. Its leaves are blocks, and one
 * is opened only for a weight that is not smooth over it.
 */
class LazyCluster<Prepared> implements Tree<Prepared> {
  private readonly hull: Chart | undefined;
  private cachedHalves: readonly LazyCluster<Prepared>[] | undefined = undefined;
  private cachedExpansion: Expansion | undefined = undefined;
  private prepared: Prepared | undefined = undefined;
  private opened: Cluster<Prepared> | undefined = undefined;

  constructor(
    private readonly pieces: LazyPieces,
    private readonly first: number,
    private readonly count: number,
  ) {
    // A lone piece needs no projection.
    this.hull = count > 1 ? hullFrom(pieces.at(first), pieces.at(first + count - 1)) : undefined;
  }

  addTo(sum: Sum, kernel: ClusterKernel<Prepared>): void {
    const { hull } = this;
    if (hull !== undefined && kernel.isSmoothOn(hull)) {
      this.prepared ??= kernel.prepare(this.expansion(hull));
      kernel.addPrepared(this.prepared, sum);
    } else if (this.count > BLOCK) for (const half of this.halves()) half.addTo(sum, kernel);
    else this.addBlock(sum, kernel);
  }

  private halves(): readonly LazyCluster<Prepared>[] {
    const { pieces, first, count } = this;
    const half = Math.floor(count / 2);
    this.cachedHalves ??= [
      new LazyCluster(pieces, first, half),
      new LazyCluster(pieces, first + half, count - half),
    ];
    return this.cachedHalves;
  }

  private addBlock(sum: Sum, kernel: ClusterKernel<Prepared>): void {
    const { pieces, first, count } = this;
    if (pieces.count <= MOST_KEPT) {
      this.opened ??= new Cluster(Array.from({ length: count }, (_, i) => pieces.at(first + i)));
      this.opened.addTo(sum, kernel);
    } else {
      // Preparing a piece costs several times as much as using it once.
      for (let i = 0; i < count; i++) integrateAgainst(kernel, pieces.at(first + i), sum);
    }
  }

  private expansion(hull: Chart): Expansion {
    if (this.cachedExpansion !== undefined) return this.cachedExpansion;
    const { pieces, first, count } = this;
    const expansion = new Expansion(hull);
    if (count > BLOCK) {
      for (const half of this.halves()) if (half.hull) expansion.absorb(half.expansion(half.hull));
    } else for (let i = 0; i < count; i++) new Cluster([pieces.at(first + i)]).projectOnto(expansion);
    this.cachedExpansion = expansion;
    return expansion;
  }
}
