// biome-ignore-all format: the generator sets the layout
// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: the generator writes literals
// Written by scripts/generate.ts. Change that, then run `pnpm generate`.

/**
 * Writes the 25 Clenshaw–Curtis points of an interval into `xs` from `offset` on, and returns 25.
 * They ascend, and the first and last are exactly `a` and `b`.
 *
 * @example
 * const xs = new Float64Array(25);
 * locateChebyshev({ a: 0, b: 2 }, xs, 0);
 * xs.subarray(0, 2); // [0, 0.0085551…]
 */
export function locateChebyshev(
  interval: { readonly a: number; readonly b: number },
  xs: Float64Array,
  offset: number,
): number {
  const { a, b } = interval;
  const centre = 0.5 * a + 0.5 * b;
  const half = 0.5 * b - 0.5 * a;
  xs[offset] = a;
  xs[offset + 1] = centre - half * 0.9914448613738104;
  xs[offset + 2] = centre - half * 0.9659258262890683;
  xs[offset + 3] = centre - half * 0.9238795325112867;
  xs[offset + 4] = centre - half * 0.8660254037844386;
  xs[offset + 5] = centre - half * 0.7933533402912352;
  xs[offset + 6] = centre - half * 0.7071067811865476;
  xs[offset + 7] = centre - half * 0.6087614290087207;
  xs[offset + 8] = centre - half * 0.5;
  xs[offset + 9] = centre - half * 0.3826834323650898;
  xs[offset + 10] = centre - half * 0.25881904510252074;
  xs[offset + 11] = centre - half * 0.1305261922200516;
  xs[offset + 12] = centre;
  xs[offset + 13] = centre + half * 0.1305261922200516;
  xs[offset + 14] = centre + half * 0.25881904510252074;
  xs[offset + 15] = centre + half * 0.3826834323650898;
  xs[offset + 16] = centre + half * 0.5;
  xs[offset + 17] = centre + half * 0.6087614290087207;
  xs[offset + 18] = centre + half * 0.7071067811865476;
  xs[offset + 19] = centre + half * 0.7933533402912352;
  xs[offset + 20] = centre + half * 0.8660254037844386;
  xs[offset + 21] = centre + half * 0.9238795325112867;
  xs[offset + 22] = centre + half * 0.9659258262890683;
  xs[offset + 23] = centre + half * 0.9914448613738104;
  xs[offset + 24] = b;
  return 25;
}

/**
 * Turns the 25 samples taken at the points of {@link locateChebyshev} into two Chebyshev series: 25
 * coefficients that interpolate them all, and 13 that interpolate every other one. Each interpolant is the
 * plain sum of c[k] T_k(t), with t running from −1 at `a` to 1 at `b`; no term is left to be halved.
 *
 * @example
 * const xs = new Float64Array(25);
 * const [degree12, degree24] = [new Float64Array(13), new Float64Array(25)];
 * locateChebyshev({ a: -1, b: 1 }, xs, 0);
 * chebyshevSeries(xs.map((x) => x * x), 0, degree12, degree24);
 * degree24.subarray(0, 3); // [0.5000…, 0.0000…, 0.5000…]
 */
export function chebyshevSeries(
  ys: Float64Array,
  offset: number,
  degree12: Float64Array,
  degree24: Float64Array,
): void {
  const y0 = 0.5 * ys[offset + 24];
  const y1 = ys[offset + 23];
  const y2 = ys[offset + 22];
  const y3 = ys[offset + 21];
  const y4 = ys[offset + 20];
  const y5 = ys[offset + 19];
  const y6 = ys[offset + 18];
  const y7 = ys[offset + 17];
  const y8 = ys[offset + 16];
  const y9 = ys[offset + 15];
  const y10 = ys[offset + 14];
  const y11 = ys[offset + 13];
  const y12 = ys[offset + 12];
  const y13 = ys[offset + 11];
  const y14 = ys[offset + 10];
  const y15 = ys[offset + 9];
  const y16 = ys[offset + 8];
  const y17 = ys[offset + 7];
  const y18 = ys[offset + 6];
  const y19 = ys[offset + 5];
  const y20 = ys[offset + 4];
  const y21 = ys[offset + 3];
  const y22 = ys[offset + 2];
  const y23 = ys[offset + 1];
  const y24 = 0.5 * ys[offset];
  const difference24_0 = y0 - y24;
  const difference24_1 = y1 - y23;
  const difference24_2 = y2 - y22;
  const difference24_3 = y3 - y21;
  const difference24_4 = y4 - y20;
  const difference24_5 = y5 - y19;
  const difference24_6 = y6 - y18;
  const difference24_7 = y7 - y17;
  const difference24_8 = y8 - y16;
  const difference24_9 = y9 - y15;
  const difference24_10 = y10 - y14;
  const difference24_11 = y11 - y13;
  const sum24_0 = y0 + y24;
  const sum24_1 = y1 + y23;
  const sum24_2 = y2 + y22;
  const sum24_3 = y3 + y21;
  const sum24_4 = y4 + y20;
  const sum24_5 = y5 + y19;
  const sum24_6 = y6 + y18;
  const sum24_7 = y7 + y17;
  const sum24_8 = y8 + y16;
  const sum24_9 = y9 + y15;
  const sum24_10 = y10 + y14;
  const sum24_11 = y11 + y13;
  const even1 = 0.08333333333333333 * difference24_0 + 0.08049381885742236 * difference24_2
    + 0.07216878364870322 * difference24_4 + 0.05892556509887896 * difference24_6
    + 0.041666666666666664 * difference24_8 + 0.021568253758543397 * difference24_10;
  const odd1 = 0.08262040511448421 * difference24_1 + 0.07698996104260723 * difference24_3
    + 0.06611277835760293 * difference24_5 + 0.050730119084060055 * difference24_7
    + 0.031890286030424146 * difference24_9 + 0.010877182685004299 * difference24_11;
  degree12[1] = 2 * even1;
  degree24[1] = even1 + odd1;
  degree24[23] = even1 - odd1;
  const even3 = 0.08333333333333333 * difference24_0 + 0.05892556509887896 * difference24_2
    - 0.05892556509887896 * difference24_6 - 0.08333333333333333 * difference24_8
    - 0.05892556509887896 * difference24_10;
  const odd3 = 0.07698996104260723 * difference24_1 + 0.031890286030424146 * difference24_3
    - 0.031890286030424146 * difference24_5 - 0.07698996104260723 * difference24_7
    - 0.07698996104260723 * difference24_9 - 0.031890286030424146 * difference24_11;
  degree12[3] = 2 * even3;
  degree24[3] = even3 + odd3;
  degree24[21] = even3 - odd3;
  const even5 = 0.08333333333333333 * difference24_0 + 0.021568253758543397 * difference24_2
    - 0.07216878364870322 * difference24_4 - 0.05892556509887896 * difference24_6
    + 0.041666666666666664 * difference24_8 + 0.08049381885742236 * difference24_10;
  const odd5 = 0.06611277835760293 * difference24_1 - 0.031890286030424146 * difference24_3
    - 0.08262040511448421 * difference24_5 - 0.010877182685004299 * difference24_7
    + 0.07698996104260723 * difference24_9 + 0.050730119084060055 * difference24_11;
  degree12[5] = 2 * even5;
  degree24[5] = even5 + odd5;
  degree24[19] = even5 - odd5;
  const even7 = 0.08333333333333333 * difference24_0 - 0.021568253758543397 * difference24_2
    - 0.07216878364870322 * difference24_4 + 0.05892556509887896 * difference24_6
    + 0.041666666666666664 * difference24_8 - 0.08049381885742236 * difference24_10;
  const odd7 = 0.050730119084060055 * difference24_1 - 0.07698996104260723 * difference24_3
    - 0.010877182685004299 * difference24_5 + 0.08262040511448421 * difference24_7
    - 0.031890286030424146 * difference24_9 - 0.06611277835760293 * difference24_11;
  degree12[7] = 2 * even7;
  degree24[7] = even7 + odd7;
  degree24[17] = even7 - odd7;
  const even9 = 0.08333333333333333 * difference24_0 - 0.05892556509887896 * difference24_2
    + 0.05892556509887896 * difference24_6 - 0.08333333333333333 * difference24_8
    + 0.05892556509887896 * difference24_10;
  const odd9 = 0.031890286030424146 * difference24_1 - 0.07698996104260723 * difference24_3
    + 0.07698996104260723 * difference24_5 - 0.031890286030424146 * difference24_7
    - 0.031890286030424146 * difference24_9 + 0.07698996104260723 * difference24_11;
  degree12[9] = 2 * even9;
  degree24[9] = even9 + odd9;
  degree24[15] = even9 - odd9;
  const even11 = 0.08333333333333333 * difference24_0 - 0.08049381885742236 * difference24_2
    + 0.07216878364870322 * difference24_4 - 0.05892556509887896 * difference24_6
    + 0.041666666666666664 * difference24_8 - 0.021568253758543397 * difference24_10;
  const odd11 = 0.010877182685004299 * difference24_1 - 0.031890286030424146 * difference24_3
    + 0.050730119084060055 * difference24_5 - 0.06611277835760293 * difference24_7
    + 0.07698996104260723 * difference24_9 - 0.08262040511448421 * difference24_11;
  degree12[11] = 2 * even11;
  degree24[11] = even11 + odd11;
  degree24[13] = even11 - odd11;
  const difference12_0 = sum24_0 - y12;
  const difference12_1 = sum24_1 - sum24_11;
  const difference12_2 = sum24_2 - sum24_10;
  const difference12_3 = sum24_3 - sum24_9;
  const difference12_4 = sum24_4 - sum24_8;
  const difference12_5 = sum24_5 - sum24_7;
  const sum12_0 = sum24_0 + y12;
  const sum12_1 = sum24_1 + sum24_11;
  const sum12_2 = sum24_2 + sum24_10;
  const sum12_3 = sum24_3 + sum24_9;
  const sum12_4 = sum24_4 + sum24_8;
  const sum12_5 = sum24_5 + sum24_7;
  const even2 = 0.08333333333333333 * difference12_0 + 0.07216878364870322 * difference12_2
    + 0.041666666666666664 * difference12_4;
  const odd2 = 0.08049381885742236 * difference12_1 + 0.05892556509887896 * difference12_3
    + 0.021568253758543397 * difference12_5;
  degree12[2] = 2 * even2;
  degree24[2] = even2 + odd2;
  degree24[22] = even2 - odd2;
  const even6 = 0.08333333333333333 * difference12_0 - 0.08333333333333333 * difference12_4;
  const odd6 = 0.05892556509887896 * difference12_1 - 0.05892556509887896 * difference12_3
    - 0.05892556509887896 * difference12_5;
  degree12[6] = 2 * even6;
  degree24[6] = even6 + odd6;
  degree24[18] = even6 - odd6;
  const even10 = 0.08333333333333333 * difference12_0 - 0.07216878364870322 * difference12_2
    + 0.041666666666666664 * difference12_4;
  const odd10 = 0.021568253758543397 * difference12_1 - 0.05892556509887896 * difference12_3
    + 0.08049381885742236 * difference12_5;
  degree12[10] = 2 * even10;
  degree24[10] = even10 + odd10;
  degree24[14] = even10 - odd10;
  const difference6_0 = sum12_0 - sum24_6;
  const difference6_1 = sum12_1 - sum12_5;
  const difference6_2 = sum12_2 - sum12_4;
  const sum6_0 = sum12_0 + sum24_6;
  const sum6_1 = sum12_1 + sum12_5;
  const sum6_2 = sum12_2 + sum12_4;
  const even4 = 0.08333333333333333 * difference6_0 + 0.041666666666666664 * difference6_2;
  const odd4 = 0.07216878364870322 * difference6_1;
  degree12[4] = 2 * even4;
  degree24[4] = even4 + odd4;
  degree24[20] = even4 - odd4;
  const even12 = 0.08333333333333333 * difference6_0 - 0.08333333333333333 * difference6_2;
  degree12[12] = even12;
  degree24[12] = even12;
  const even0 = 0.041666666666666664 * sum6_0 + 0.041666666666666664 * sum6_2;
  const odd0 = 0.041666666666666664 * sum6_1 + 0.041666666666666664 * sum12_3;
  degree12[0] = 2 * even0;
  degree24[0] = even0 + odd0;
  degree24[24] = even0 - odd0;
  const even8 = 0.08333333333333333 * sum6_0 - 0.041666666666666664 * sum6_2;
  const odd8 = 0.041666666666666664 * sum6_1 - 0.08333333333333333 * sum12_3;
  degree12[8] = 2 * even8;
  degree24[8] = even8 + odd8;
  degree24[16] = even8 - odd8;
}
