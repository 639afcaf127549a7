// biome-ignore-all format: the generator sets the layout
// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: the generator writes literals
// Written by scripts/generate.ts. Change that, then run `pnpm generate`.

import { recordEstimate } from "./kronrod-estimate.js";
import type { Estimate } from "./rule.js";

export function locate15(interval: Estimate, xs: Float64Array, offset: number): number {
  const { a, b } = interval;
  const centre = 0.5 * a + 0.5 * b;
  const half = 0.5 * b - 0.5 * a;
  xs[offset] = centre - half * 0.9914553711208126;
  xs[offset + 1] = centre - half * 0.9491079123427585;
  xs[offset + 2] = centre - half * 0.8648644233597691;
  xs[offset + 3] = centre - half * 0.7415311855993945;
  xs[offset + 4] = centre - half * 0.5860872354676911;
  xs[offset + 5] = centre - half * 0.4058451513773972;
  xs[offset + 6] = centre - half * 0.20778495500789848;
  xs[offset + 7] = centre;
  xs[offset + 8] = centre + half * 0.20778495500789848;
  xs[offset + 9] = centre + half * 0.4058451513773972;
  xs[offset + 10] = centre + half * 0.5860872354676911;
  xs[offset + 11] = centre + half * 0.7415311855993945;
  xs[offset + 12] = centre + half * 0.8648644233597691;
  xs[offset + 13] = centre + half * 0.9491079123427585;
  xs[offset + 14] = centre + half * 0.9914553711208126;
  return 15;
}

export function estimate15(interval: Estimate, ys: Float64Array, offset: number): void {
  const y0 = ys[offset];
  const y1 = ys[offset + 1];
  const y2 = ys[offset + 2];
  const y3 = ys[offset + 3];
  const y4 = ys[offset + 4];
  const y5 = ys[offset + 5];
  const y6 = ys[offset + 6];
  const y7 = ys[offset + 7];
  const y8 = ys[offset + 8];
  const y9 = ys[offset + 9];
  const y10 = ys[offset + 10];
  const y11 = ys[offset + 11];
  const y12 = ys[offset + 12];
  const y13 = ys[offset + 13];
  const y14 = ys[offset + 14];
  const gauss = 0.4179591836734694 * y7 + 0.1294849661688697 * (y1 + y13)
    + 0.27970539148927664 * (y3 + y11) + 0.3818300505051189 * (y5 + y9);
  const kronrod = 0.20948214108472782 * y7 + 0.06309209262997856 * (y1 + y13)
    + 0.14065325971552592 * (y3 + y11) + 0.19035057806478542 * (y5 + y9) + 0.022935322010529224 * (y0 + y14)
    + 0.10479001032225019 * (y2 + y12) + 0.1690047266392679 * (y4 + y10) + 0.20443294007529889 * (y6 + y8);
  const magnitude = 0.20948214108472782 * Math.abs(y7)
    + 0.06309209262997856 * (Math.abs(y1) + Math.abs(y13))
    + 0.14065325971552592 * (Math.abs(y3) + Math.abs(y11))
    + 0.19035057806478542 * (Math.abs(y5) + Math.abs(y9))
    + 0.022935322010529224 * (Math.abs(y0) + Math.abs(y14))
    + 0.10479001032225019 * (Math.abs(y2) + Math.abs(y12))
    + 0.1690047266392679 * (Math.abs(y4) + Math.abs(y10))
    + 0.20443294007529889 * (Math.abs(y6) + Math.abs(y8));
  const mean = 0.5 * kronrod;
  const deviation = 0.20948214108472782 * Math.abs(y7 - mean)
    + 0.022935322010529224 * (Math.abs(y0 - mean) + Math.abs(y14 - mean))
    + 0.06309209262997856 * (Math.abs(y1 - mean) + Math.abs(y13 - mean))
    + 0.10479001032225019 * (Math.abs(y2 - mean) + Math.abs(y12 - mean))
    + 0.14065325971552592 * (Math.abs(y3 - mean) + Math.abs(y11 - mean))
    + 0.1690047266392679 * (Math.abs(y4 - mean) + Math.abs(y10 - mean))
    + 0.19035057806478542 * (Math.abs(y5 - mean) + Math.abs(y9 - mean))
    + 0.20443294007529889 * (Math.abs(y6 - mean) + Math.abs(y8 - mean));
  recordEstimate(interval, kronrod, gauss, magnitude, deviation);
}
