import { integrateAgainst, type Kernel, type Piece, Sum } from "@quadkit/piecewise";
import { NODES } from "../cells/nodes.js";
import type { End } from "./end.js";

/** The shape of the window, at which its side lobes are at the level of rounding. */
const SHAPE = 38;
/** Over this share of its octave, the taper is a polynomial of low degree. */
const GENTLE = 1 / 12;

/**
 * ∫ f w over some pieces, where w falls from 1 to 0 over the octave inward of `distance`, and its slope is Kaiser's
 * window. A tone with 2 × `SHAPE` radians in that octave is left out to rounding, and no window needs much fewer.
 * The stage runs from 1 to 2 with the distance toward infinity, and with its inverse toward a point.
 */
export function taperedIntegral(pieces: readonly Piece[], end: End, distance: number): number {
  const sum = new Sum();
  const kernel = taper((x) => (end.infinite ? end.distanceOf(x) / distance : distance / end.distanceOf(x)));
  for (const piece of pieces) integrateAgainst(kernel, piece, sum);
  return sum.value;
}

function taper(stageOf: (x: number) => number): Kernel {
  const whole = 2 * kaiserIntegral(1);
  return {
    add(piece, sum) {
      const { chart, samples } = piece;
      const [first, last] = [stageOf(chart.start), stageOf(chart.end)];
      if (Math.min(first, last) >= 2) return true;
      if (Math.max(first, last) <= 1) sum.value += piece.integral();
      else if (Math.abs(last - first) > GENTLE) return false;
      else {
        const [weights, distances] = [piece.weights(), chart.distances()];
        for (let i = 0; i < NODES; i++) {
          const stage = stageOf(chart.origin + chart.direction * distances[i]);
          sum.value += chart.scale * weights[i] * samples[i] * (0.5 - kaiserIntegral(2 * stage - 3) / whole);
        }
      }
      return true;
    },
    orderAt: () => 0,
    lengthAt: () => Infinity,
    heightAt: () => 1,
  };
}

/** The integral of I₀(β √(1 − v²)) from 0 to u, term by term of its series. The terms have one sign. */
function kaiserIntegral(at: number): number {
  const u = Math.max(-1, Math.min(1, at));
  let [sum, coefficient, edge, moment] = [u, 1, u, u];
  for (let k = 1; k < 1.25 * SHAPE; k++) {
    coefficient *= (SHAPE / 2 / k) ** 2;
    edge *= 1 - u * u;
    // The integral of (1 − v²)ᵏ, by parts.
    moment = (edge + 2 * k * moment) / (2 * k + 1);
    sum += coefficient * moment;
  }
  return sum;
}
