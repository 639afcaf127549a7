import { MAX_NODES, requireFinite, requireFunction, requireInteger, sample } from "./arguments.js";
import { chebyshevPoints } from "./chebyshev-points.js";

/**
 * The Chebyshev series that interpolates `f` at `degree + 1` Clenshaw–Curtis points, which include `a` and
 * `b` (degree 0 takes the midpoint). The interpolant is the plain sum of c[k] T_k(t), with t running from −1
 * at `a` to 1 at `b`.
 *
 * @param degree From 0 to 5000.
 * @example
 * chebyshevCoefficients((x) => x ** 3, -1, 1, 3); // [0.000…, 0.750…, 0.000…, 0.250…]
 */
export function chebyshevCoefficients(
  f: (x: number) => number,
  a: number,
  b: number,
  degree: number,
): Float64Array {
  requireFunction("f", f);
  requireFinite("a", a);
  requireFinite("b", b);
  requireInteger("degree", degree, 0, MAX_NODES);
  const centre = 0.5 * a + 0.5 * b;
  const half = 0.5 * b - 0.5 * a;
  if (degree === 0) return Float64Array.of(sample(f, centre));

  const cosines = chebyshevPoints(degree).reverse();
  const ys = cosines.map((t, j) => sample(f, j === 0 ? b : j === degree ? a : centre + half * t));
  const halvedAtEnds = (j: number) => (j === 0 || j === degree ? 0.5 : 1);

  // c[k] = (2 / degree) Σ ys[j] cos(jkπ / degree), with the first and last of both j and k halved.
  return ys.map((_, k) => {
    let sum = 0;
    for (let j = 0; j <= degree; j++) {
      const angle = (j * k) % (2 * degree);
      sum += halvedAtEnds(j) * ys[j] * cosines[Math.min(angle, 2 * degree - angle)];
    }
    return (2 * halvedAtEnds(k) * sum) / degree;
  });
}
