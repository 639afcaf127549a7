import type { Probing } from "@quadkit/adaptive";
import type { Sample } from "../cells/sample.js";
import { LOUDEST_NOISE } from "../fit/close-up.js";
import type { Reading } from "../fit/reading.js";
import type { Problem } from "../problem.js";
import type { End } from "./end.js";
import { isTelling, loudness, measure } from "./shells.js";

// Walks from shell to shell, to learn where one component is clean and where it drowns in noise.

/**
 * The width of a shell, in octaves.
 * Lower: a march ends within the noise. Higher: a steep tail has too few clean shells to be continued.
 */
const SHELL = 1 / 2;
/**
 * The march outward ends after this many clean shells, and no march is longer than eight times that.
 * Lower: it ends within the noise, whose stairs are then integrated. Higher: more samples buy nothing.
 */
const CLEAN_SHELLS = 12;
const MOST_SHELLS = 8 * CLEAN_SHELLS;
/** The kth stair of a rounding spans a ratio of (2k + 1)/(2k − 1). Three are as wide as a shell, over these octaves. */
const WIDE_STAIRS = /* @__PURE__ */ Math.log2(7);

export const isUsable = ({ lead }: Reading): boolean => isTelling(lead);

export const isClean = (shell: Reading): boolean => isUsable(shell) && shell.lead.piece.decay === 0;

/** Up to the first shell that is mostly noise, or the last that doubles allow, unless the noise does not grow. */
export function* marchInward(
  end: End,
  from: Sample,
  component: number,
  problem: Problem,
): Probing<Reading[]> {
  const start = end.distanceOf(from.x);
  const shells: Reading[] = [];
  for (let edge = from; shells.length < MOST_SHELLS; ) {
    const inner = end.sampleAt(end.inward(start, (shells.length + 1) * SHELL));
    const shell = (yield* measure(end.shell(edge, inner), problem)).ledBy(component);
    shells.push(shell);
    const levelNoise =
      shells.length > CLEAN_SHELLS && !isClean(shell) && loudness(shell.lead) < 2 * loudness(shells[0].lead);
    if (!isUsable(shell) || end.isPast(end.distanceOf(inner.x)) || levelNoise) break;
    edge = inner;
  }
  return shells;
}

/**
 * Through the noise and over some clean shells, short of any that has a shape of its own.
 *
 * @param onStairs Whether it starts where f is all rounding. A wide stair times a smooth factor looks clean there.
 */
export function* marchOutward(
  end: End,
  from: Sample,
  component: number,
  onStairs: boolean,
  problem: Problem,
): Probing<Reading[]> {
  const start = end.distanceOf(from.x);
  const shells: Reading[] = [];
  let [edge, clean, quietest] = [from, 0, Infinity];
  while (shells.length < MOST_SHELLS && clean < CLEAN_SHELLS) {
    const distance = end.inward(start, -(shells.length + 1) * SHELL);
    if (!end.covers(distance)) break;
    const outer = end.sampleAt(distance);
    const shell = (yield* measure(end.shell(edge, outer), problem)).ledBy(component);
    // Noise can pause: once a term is rounded away altogether, what is left is smooth, and wrong.
    const shapely = loudness(shell.lead) > Math.max(quietest / LOUDEST_NOISE, LOUDEST_NOISE ** 2);
    if (shapely || (quietest === Infinity && shells.length > MOST_SHELLS / 3)) break;
    clean = isClean(shell) ? clean + 1 : 0;
    const mayBeStair = onStairs && shells.length * SHELL < WIDE_STAIRS;
    if (isUsable(shell) && !mayBeStair) quietest = Math.min(quietest, loudness(shell.lead));
    shells.push(shell);
    edge = outer;
  }
  return shells;
}
