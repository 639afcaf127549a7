/**
 * The points −cos(jπ / degree) for j from 0 to `degree` ≥ 1. Written as sines they are exactly symmetric,
 * and those near 0 keep their relative accuracy.
 */
export function chebyshevPoints(degree: number): Float64Array {
  return Float64Array.from({ length: degree + 1 }, (_, j) =>
    Math.sin((Math.PI * (2 * j - degree)) / (2 * degree)),
  );
}
