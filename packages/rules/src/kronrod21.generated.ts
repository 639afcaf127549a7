// biome-ignore-all format: the generator sets the layout
// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: the generator writes literals
// Written by scripts/generate.ts. Change that, then run `pnpm generate`.

import { recordEstimate } from "./kronrod-estimate.js";
import type { Estimate } from "./rule.js";

export function locate21(interval: Estimate, xs: Float64Array, offset: number): number {
  const { a, b } = interval;
  const centre = 0.5 * a + 0.5 * b;
  const half = 0.5 * b - 0.5 * a;
  xs[offset] = centre - half * 0.9956571630258081;
  xs[offset + 1] = centre - half * 0.9739065285171717;
  xs[offset + 2] = centre - half * 0.9301574913557082;
  xs[offset + 3] = centre - half * 0.8650633666889845;
  xs[offset + 4] = centre - half * 0.7808177265864169;
  xs[offset + 5] = centre - half * 0.6794095682990244;
  xs[offset + 6] = centre - half * 0.5627571346686047;
  xs[offset + 7] = centre - half * 0.4333953941292472;
  xs[offset + 8] = centre - half * 0.2943928627014602;
  xs[offset + 9] = centre - half * 0.14887433898163122;
  xs[offset + 10] = centre;
  xs[offset + 11] = centre + half * 0.14887433898163122;
  xs[offset + 12] = centre + half * 0.2943928627014602;
  xs[offset + 13] = centre + half * 0.4333953941292472;
  xs[offset + 14] = centre + half * 0.5627571346686047;
  xs[offset + 15] = centre + half * 0.6794095682990244;
  xs[offset + 16] = centre + half * 0.7808177265864169;
  xs[offset + 17] = centre + half * 0.8650633666889845;
  xs[offset + 18] = centre + half * 0.9301574913557082;
  xs[offset + 19] = centre + half * 0.9739065285171717;
  xs[offset + 20] = centre + half * 0.9956571630258081;
  return 21;
}

export function estimate21(interval: Estimate, ys: Float64Array, offset: number): void {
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
  const y15 = ys[offset + 15];
  const y16 = ys[offset + 16];
  const y17 = ys[offset + 17];
  const y18 = ys[offset + 18];
  const y19 = ys[offset + 19];
  const y20 = ys[offset + 20];
  const gauss = 0.06667134430868814 * (y1 + y19) + 0.1494513491505806 * (y3 + y17)
    + 0.21908636251598204 * (y5 + y15) + 0.26926671930999635 * (y7 + y13) + 0.29552422471475287 * (y9 + y11);
  const kronrod = 0.1494455540029169 * y10 + 0.032558162307964725 * (y1 + y19)
    + 0.07503967481091996 * (y3 + y17) + 0.10938715880229764 * (y5 + y15) + 0.13470921731147334 * (y7 + y13)
    + 0.14773910490133849 * (y9 + y11) + 0.011694638867371874 * (y0 + y20)
    + 0.054755896574351995 * (y2 + y18) + 0.0931254545836976 * (y4 + y16) + 0.12349197626206584 * (y6 + y14)
    + 0.14277593857706009 * (y8 + y12);
  const magnitude = 0.1494455540029169 * Math.abs(y10)
    + 0.032558162307964725 * (Math.abs(y1) + Math.abs(y19))
    + 0.07503967481091996 * (Math.abs(y3) + Math.abs(y17))
    + 0.10938715880229764 * (Math.abs(y5) + Math.abs(y15))
    + 0.13470921731147334 * (Math.abs(y7) + Math.abs(y13))
    + 0.14773910490133849 * (Math.abs(y9) + Math.abs(y11))
    + 0.011694638867371874 * (Math.abs(y0) + Math.abs(y20))
    + 0.054755896574351995 * (Math.abs(y2) + Math.abs(y18))
    + 0.0931254545836976 * (Math.abs(y4) + Math.abs(y16))
    + 0.12349197626206584 * (Math.abs(y6) + Math.abs(y14))
    + 0.14277593857706009 * (Math.abs(y8) + Math.abs(y12));
  const mean = 0.5 * kronrod;
  const deviation = 0.1494455540029169 * Math.abs(y10 - mean)
    + 0.011694638867371874 * (Math.abs(y0 - mean) + Math.abs(y20 - mean))
    + 0.032558162307964725 * (Math.abs(y1 - mean) + Math.abs(y19 - mean))
    + 0.054755896574351995 * (Math.abs(y2 - mean) + Math.abs(y18 - mean))
    + 0.07503967481091996 * (Math.abs(y3 - mean) + Math.abs(y17 - mean))
    + 0.0931254545836976 * (Math.abs(y4 - mean) + Math.abs(y16 - mean))
    + 0.10938715880229764 * (Math.abs(y5 - mean) + Math.abs(y15 - mean))
    + 0.12349197626206584 * (Math.abs(y6 - mean) + Math.abs(y14 - mean))
    + 0.13470921731147334 * (Math.abs(y7 - mean) + Math.abs(y13 - mean))
    + 0.14277593857706009 * (Math.abs(y8 - mean) + Math.abs(y12 - mean))
    + 0.14773910490133849 * (Math.abs(y9 - mean) + Math.abs(y11 - mean));
  recordEstimate(interval, kronrod, gauss, magnitude, deviation);
}
