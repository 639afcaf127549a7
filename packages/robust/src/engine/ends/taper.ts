import { integrateAgainst, type Kernel, type Piece, Sum } from "@quadkit/piecewise";
import { NODES } from "../cells/nodes.js";
import type { End } from "./end.js";

/** At this steepness the taper is within rounding of 1 and 0 at the ends of its octave, and no steeper than it need be. */
const STEEPNESS = 12;

/**
 * ∫ f w over some pieces, where w = ½ erfc(12 (s − 3/2)) falls from 1 to 0 over the octave inward of `distance`.
 * Its spectrum is a Gaussian, so what oscillates is left out faster than any power of the number of waves.
 * s runs from 1 to 2 with the distance toward infinity, and with its inverse toward a point.
 */
export function taperedIntegral(pieces: readonly Piece[], end: End, distance: number): number {
  const sum = new Sum();
  const kernel = taper((x) => (end.infinite ? end.distanceOf(x) / distance : distance / end.distanceOf(x)));
  for (const piece of pieces) integrateAgainst(kernel, piece, sum);
  return sum.value;
}

function taper(stageOf: (x: number) => number): Kernel {
  return {
    add(piece, sum) {
      const { chart, samples } = piece;
      const [first, last] = [stageOf(chart.start), stageOf(chart.end)];
      if (Math.min(first, last) >= 2) return true;
      if (Math.max(first, last) <= 1) sum.value += piece.integral();
      // Over a unit of its argument, erfc is a polynomial of low degree.
      else if (Math.abs(last - first) > 1 / STEEPNESS) return false;
      else {
        const [weights, distances] = [piece.weights(), chart.distances()];
        for (let i = 0; i < NODES; i++) {
          const stage = stageOf(chart.origin + chart.direction * distances[i]);
          sum.value += chart.scale * weights[i] * samples[i] * halfErfc(STEEPNESS * (stage - 1.5));
        }
      }
      return true;
    },
    orderAt: () => 0,
    lengthAt: () => Infinity,
    heightAt: () => 1,
  };
}

/** To the rounding of 1, by the series erf z = (2/√π) exp(−z²) Σ 2ⁿ z²ⁿ⁺¹ / (2n + 1)!!, whose terms have one sign. */
function halfErfc(z: number): number {
  if (Math.abs(z) >= STEEPNESS / 2) return z < 0 ? 1 : 0;
  let sum = 0;
  for (let term = z, n = 1; sum + term !== sum; n++) {
    sum += term;
    term *= (2 * z * z) / (2 * n + 1);
  }
  return 0.5 - (sum * Math.exp(-z * z)) / Math.sqrt(Math.PI);
}
