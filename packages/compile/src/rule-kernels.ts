import { chebyshevSeries, type KronrodRule, kronrod15, kronrod21, locateChebyshev } from "@quadkit/rules";
import { bytes, INTERVAL, SUMS, WEIGHT, XS, YS } from "./layout.js";
import { type Bytes, encodeModule, Import, Op, type Procedure, Signature } from "./wasm/binary.js";
import { Emitter, type Locate } from "./wasm/emitter.js";
import { store, sumOf, Vector } from "./wasm/vector.js";

/** Each applies a rule to the formula in the table's one slot, over `INTERVAL`, and leaves its sums in `SUMS`. */
export interface RuleKernels {
  /** The Kronrod and Gauss sums of f, then the Kronrod sums of |f| and of |f − mean|. */
  kronrod15(): void;
  kronrod21(): void;
  /** The same for f times `WEIGHT`. */
  weightedKronrod15(): void;
  /** The sums of `FusedRules.chebyshev`, with the moments in `WEIGHT`. */
  chebyshev(): void;
  /** No rule: only the formula, at an even count of points. */
  evaluate(count: number): void;
}

/**
 * A rule on vectors that each hold a node and its mirror image, from the ends inward.
 * The last holds the centre twice.
 */
interface MirroredRule {
  nodes(a: Vector, b: Vector): Vector[];
  sums(): Vector[];
}

const CHEBYSHEV_DEGREE = 24;

/** The module of the rules. It is compiled once, and serves every formula. */
export function ruleKernels(locate: Locate): Uint8Array<ArrayBuffer> {
  const rules = {
    kronrod15: kronrod(kronrod15, false),
    kronrod21: kronrod(kronrod21, false),
    weightedKronrod15: kronrod(kronrod15, true),
    chebyshev: chebyshev(),
  };
  const evaluate = { signature: Signature.count, integers: 0, vectors: 0, body: callFormula(Op.localGet(0)) };
  const procedures = Object.entries(rules).map(([name, rule]) => fuse(name, rule, locate));
  return encodeModule([], [Import.memory, Import.table], [...procedures, { name: "evaluate", ...evaluate }]);
}

/** Places the nodes, evaluates the formula and forms the sums. */
function fuse(name: string, rule: MirroredRule, locate: Locate): Procedure {
  const emitter = new Emitter(locate, 0);
  const storeAll = (place: number, vectors: Vector[]): Bytes => {
    const { code, results } = emitter.compute(...vectors);
    return [code, results.map((result, i) => store(bytes(place + 2 * i), result))];
  };
  const nodes = rule.nodes(Vector.splat(bytes(INTERVAL)), Vector.splat(bytes(INTERVAL + 1)));
  const body = [storeAll(XS, nodes), callFormula(Op.i32Const(2 * nodes.length)), storeAll(SUMS, rule.sums())];
  return { name, signature: Signature.nothing, integers: 0, vectors: emitter.vectors, body };
}

function callFormula(count: Bytes): Bytes {
  return [count, Op.i32Const(0), Op.callIndirect(Signature.count)];
}

/** The abscissae of the nodes of [−1, 0] and their mirror images, to the same bits as the rule's own `locate`. */
function mirrored(a: Vector, b: Vector, nodes: readonly number[]): Vector[] {
  const [halfA, halfB] = [a.times(0.5), b.times(0.5)];
  const [centre, half] = [halfA.plus(halfB), halfB.minus(halfA)];
  return nodes.map((t) => {
    if (t === -1) return a.shuffle(b, 0, 3);
    return t === 0 ? centre : centre.plus(half.times(Vector.lanes(t, -t)));
  });
}

/** Two entries of `WEIGHT`. They are loaded singly, since a wider load of what was just stored would stall. */
function weightsAt(first: number, second: number): Vector {
  return Vector.splat(bytes(WEIGHT + first)).shuffle(Vector.splat(bytes(WEIGHT + second)), 0, 3);
}

function kronrod({ size, nodes, weights, gaussWeights }: KronrodRule, weighted: boolean): MirroredRule {
  const centre = size >> 1;
  const left = Array.from(nodes.subarray(0, centre + 1));
  const sum = (factors: Float64Array, terms: readonly Vector[]): Vector =>
    sumOf(
      terms.flatMap((term, i) => (factors[i] === 0 ? [] : term.times(factors[i] / (i === centre ? 2 : 1)))),
    ).total();
  return {
    nodes: (a, b) => mirrored(a, b, left),
    sums() {
      const samples = left.map((_, i) => Vector.load(bytes(YS + 2 * i)));
      const ys = weighted ? samples.map((y, i) => y.times(weightsAt(i, size - 1 - i))) : samples;
      const [fine, coarse] = [sum(weights, ys), sum(gaussWeights, ys)];
      const mean = fine.times(0.5);
      const sizes = ys.map((y) => y.abs());
      const distances = ys.map((y) => y.minus(mean).abs());
      return [fine.shuffle(coarse, 0, 3), sum(weights, sizes).shuffle(sum(weights, distances), 0, 3)];
    },
  };
}

/**
 * The sum of two mirrored samples gives the even coefficients and their difference the odd ones, a lane each.
 * Summing the samples of even and odd place apart gives c[k], c[24 − k] and the series of degree 12 at once.
 */
function chebyshev(): MirroredRule {
  const centre = CHEBYSHEV_DEGREE / 2;
  const points = new Float64Array(CHEBYSHEV_DEGREE + 1);
  locateChebyshev({ a: -1, b: 1 }, points, 0);
  const left = Array.from(points.subarray(0, centre + 1));
  const cardinals = left.map((_, j) => cardinalSeries(j));

  function sums(): Vector[] {
    const folded = left.map((_, j) => {
      const [y, mirror] = [0, 1].map((lane) => Vector.splat(bytes(YS + 2 * j + lane)));
      return j === centre ? y : y.plus(mirror.times(Vector.lanes(1, -1)));
    });
    const partialSum = (k: number, parity: number): Vector =>
      sumOf(
        folded.flatMap((y, j) =>
          j % 2 === parity
            ? y.times(Vector.lanes(cardinals[j][k], k === centre ? 0 : cardinals[j][k + 1]))
            : [],
        ),
      );
    const coefficients: Vector[] = [];
    const fine: Vector[] = [];
    const coarse: Vector[] = [];
    const addTerm = (c: Vector, moments: Vector): void => {
      coefficients.push(c);
      fine.push(c.times(moments));
    };
    for (let k = 0; k < centre; k += 2) {
      const [even, odd, moments] = [partialSum(k, 0), partialSum(k, 1), weightsAt(k, k + 1)];
      addTerm(even.plus(odd), moments);
      addTerm(even.minus(odd), weightsAt(CHEBYSHEV_DEGREE - k, CHEBYSHEV_DEGREE - k - 1));
      coarse.push(even.times(moments));
    }
    addTerm(partialSum(centre, 0), Vector.splat(bytes(WEIGHT + centre)));

    const size = (terms: Vector[]): Vector => sumOf(terms.map((term) => term.abs())).total();
    const sizes = size(coefficients).shuffle(size(fine), 0, 3);
    return [
      sumOf(fine),
      sumOf(coarse)
        .times(2)
        .plus(fine[fine.length - 1]),
      sizes,
    ];
  }

  return { nodes: (a, b) => mirrored(a, b, left), sums };
}

/** The series of the samples that are 1 at point j and 0 at the others. */
function cardinalSeries(j: number): Float64Array {
  const [samples, series] = [new Float64Array(CHEBYSHEV_DEGREE + 1), new Float64Array(CHEBYSHEV_DEGREE + 1)];
  samples[j] = 1;
  chebyshevSeries(samples, 0, new Float64Array(CHEBYSHEV_DEGREE / 2 + 1), series);
  return series;
}
