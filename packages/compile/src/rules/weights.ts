import { kronrod15 } from "@quadkit/rules";
import { WEIGHT } from "../layout.js";
import { advancedSine, sineAndCosine } from "../math/trigonometric.js";
import { Vector } from "../wasm/vector.js";
import { kronrod, type Weigh } from "./kronrod.js";
import { lane, oneAt, swapped } from "./vector-rule.js";

/** 1/(x − pole), with the pole in `WEIGHT`. */
export const overPole: Weigh = ({ ys, atCentre }, interval) => {
  const pole = oneAt(WEIGHT);
  const xs = kronrod(kronrod15).nodes(interval);
  return {
    ys: ys.map((y, i) => y.over(xs[i].minus(pole))),
    atCentre: atCentre.over(interval.centre.minus(pole)),
  };
};

/** For a wave, `WEIGHT` holds ω, the phase at the centre, and 1 if it is a sine or 0 if it is a cosine. */
export const Wave = { OMEGA: WEIGHT, CENTRE_PHASE: WEIGHT + 1, SINE: WEIGHT + 2 } as const;

/**
 * By the addition formulas, the wave is p cos ωd + q sin ωd at a distance d from the centre, where p is the wave at
 * the centre and q is the wave a quarter turn on. They are the two lanes.
 */
export function waveFactors(): Vector {
  const quarters = oneAt(Wave.SINE).gt(0).integerPlus(Vector.lanes(1n, 2n));
  return advancedSine(oneAt(Wave.CENTRE_PHASE), quarters);
}

/** Symmetry gives the wave at a node's mirror image from the same sine and cosine. */
export const timesWave: Weigh = ({ ys, atCentre }, { half }, lefts, lone) => {
  const reach = half.times(oneAt(Wave.OMEGA));
  const factors = waveFactors();
  const [even, odd] = [lane(factors, 0), lane(factors, 1)];
  const weights = lefts.flatMap((left) => {
    const { sin, cos } = sineAndCosine(reach.times(Vector.lanes(...left)));
    const [symmetric, antisymmetric] = [even.times(cos), odd.times(sin)];
    return [symmetric.plus(antisymmetric), symmetric.minus(antisymmetric)];
  });
  const terms = factors.times(advancedSine(reach.times(lone), Vector.lanes(1n, 0n)));
  weights.push(terms.times(Vector.lanes(1, -1)).plus(swapped(terms)));
  return { ys: ys.map((y, i) => y.times(weights[i])), atCentre: atCentre.times(even) };
};
