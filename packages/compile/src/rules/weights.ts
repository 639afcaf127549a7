import { kronrod15 } from "@quadkit/rules";
import { WEIGHT } from "../layout.js";
import { sineAndCosine } from "../math/trigonometric.js";
import { Vector } from "../wasm/vector.js";
import { kronrod, type Weigh } from "./kronrod.js";
import { lane, oneAt } from "./vector-rule.js";

/** 1/(x − pole), with the pole in `WEIGHT`. */
export const overPole: Weigh = ({ ys, atCentre }, interval) => {
  const pole = oneAt(WEIGHT);
  const xs = kronrod(kronrod15).nodes(interval);
  return {
    ys: ys.map((y, i) => y.over(xs[i].minus(pole))),
    atCentre: atCentre.over(interval.centre.minus(pole)),
  };
};

/** `WEIGHT` holds these for the weight cos(ωx), or with `SINE` at 1 and not 0, sin(ωx). */
export const Wave = { OMEGA: WEIGHT, SINE: WEIGHT + 1, CENTRE_PHASE: WEIGHT + 2 } as const;

/** By the addition formulas, the wave is `even` cos ωd + `odd` sin ωd at a distance d from the centre. */
export function waveFactors(sin: Vector, cos: Vector): { even: Vector; odd: Vector } {
  const sine = oneAt(Wave.SINE).gt(0);
  return { even: sine.select(sin, cos), odd: sine.select(cos, sin.negated()) };
}

/** The phases of seven nodes and of the centre make four vectors, and symmetry gives the rest. */
export const timesWave: Weigh = ({ ys, atCentre }, { half }, lefts, lone) => {
  const reach = half.times(oneAt(Wave.OMEGA));
  const last = sineAndCosine(reach.times(lone).shuffle(oneAt(Wave.CENTRE_PHASE), 0, 2));
  const { even, odd } = waveFactors(lane(last.sin, 1), lane(last.cos, 1));
  const weights = lefts.flatMap((left) => {
    const { sin, cos } = sineAndCosine(reach.times(Vector.lanes(...left)));
    const [symmetric, antisymmetric] = [even.times(cos), odd.times(sin)];
    return [symmetric.plus(antisymmetric), symmetric.minus(antisymmetric)];
  });
  weights.push(even.times(lane(last.cos, 0)).plus(odd.times(lane(last.sin, 0)).times(Vector.lanes(1, -1))));
  return { ys: ys.map((y, i) => y.times(weights[i])), atCentre: atCentre.times(even) };
};
