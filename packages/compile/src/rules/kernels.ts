import { kronrod15, kronrod21 } from "@quadkit/rules";
import { bytes, ENDS, ESTIMATES, FORMULA_FRAME, XS, YS } from "../layout.js";
import { type Bytes, encodeModule, Import, Op } from "../wasm/binary.js";
import { type Addresses, Emitter } from "../wasm/emitter.js";
import { store, type Vector } from "../wasm/vector.js";
import { productRule, waveRule } from "./chebyshev.js";
import { kronrod } from "./kronrod.js";
import { FRAME_ADDRESS, oneAt, spanAt, twoAt, type VectorRule } from "./vector-rule.js";
import { overPole, timesWave } from "./weights.js";

/** Each rule, and the number of intervals that its kernel takes at once. */
const RULES = {
  kronrod21: () => [kronrod(kronrod21), 1],
  kronrod21Twice: () => [kronrod(kronrod21), 2],
  kronrod15: () => [kronrod(kronrod15), 1],
  cauchy15: () => [kronrod(kronrod15, overPole), 1],
  cauchy25: () => [productRule(), 1],
  fourier15: () => [kronrod(kronrod15, timesWave), 1],
  fourier25: () => [waveRule(), 1],
} satisfies Record<string, () => [VectorRule, 1 | 2]>;

export type RuleName = keyof typeof RULES;
export type Kernels = Record<RuleName, (frame: number) => void>;
export const RULE_NAMES = /* @__PURE__ */ Object.keys(RULES) as RuleName[];

/**
 * The module of one rule. Its `run(frame)` places the nodes, has them evaluated and forms the sums.
 * In the formulas' frame it calls the table's one entry, and in any other the host's `sampleFunction(count)`.
 */
export function ruleKernel(name: RuleName, addresses: Addresses): Uint8Array<ArrayBuffer> {
  const [rule, intervals] = RULES[name]();
  const emitter = new Emitter(addresses, 1);
  const storeAll = (place: number, vectors: Vector[]): Bytes =>
    emitter.compute(vectors, (value, i) => store(bytes(place + 2 * i), value, FRAME_ADDRESS));

  // The centres come last, so that the points in use are the first `count`, with no gap.
  const spans = Array.from({ length: intervals }, (_, n) => spanAt(ENDS + 2 * n));
  const nodes = spans.map((span) => rule.nodes(span));
  const centres = spans[0].centre.shuffle(spans[intervals - 1].centre, 0, 2);
  const each = 2 * nodes[0].length;
  const sums = spans.map((span, n) =>
    rule.sums(span, {
      ys: nodes[n].map((_, i) => twoAt(YS + n * each + 2 * i)),
      atCentre: oneAt(YS + intervals * each + n),
    }),
  );
  const halves = spans[0].half.shuffle(spans[intervals - 1].half, 0, 2);
  const estimates = rule.estimates(sums[0], sums[intervals - 1], halves);
  const body = [
    storeAll(XS, [...nodes.flat(), centres]),
    sample(intervals * (each + 1)),
    storeAll(ESTIMATES, estimates),
  ];
  const run = { integers: 0, vectors: emitter.vectors, body };
  return encodeModule(["sampleFunction"], [Import.memory, Import.table], run);
}

/** No rule's module is larger, in bytes. */
const LARGEST_RULE = 8192;

/** A module that does nothing, and is quick to make. A host that takes it has room for any rule. */
export function trialKernel(): Uint8Array<ArrayBuffer> {
  return encodeModule([], [], { integers: 0, vectors: 0, body: new Array(LARGEST_RULE).fill(Op.nop) });
}

function sample(count: number): Bytes {
  const isFormula = [FRAME_ADDRESS, Op.i32Const(bytes(FORMULA_FRAME)), Op.i32Eq];
  const formula = [Op.i32Const(count + (count % 2)), Op.i32Const(0), Op.callIndirect];
  return [isFormula, Op.if, formula, Op.else, Op.i32Const(count), Op.call(0), Op.end];
}
