import { type Fixed, ONE, toDouble } from "./fixed-point.js";
import { type Polynomial, zeros } from "./polynomial.js";
import { element, file, indent, locateBody, range, sum } from "./source-text.js";

const DEGREE = 24;

/** cos(jπ/24) for j from 0 to 24. Those between the ends are the zeros of the Chebyshev polynomial U₂₃. */
function cosineTable(): Fixed[] {
  let previous: Polynomial = [];
  let current: Polynomial = [ONE];
  for (let k = 1; k < DEGREE; k++) {
    [previous, current] = [current, [0n, ...current].map((c, i) => 2n * c - (previous[i] ?? 0n))];
  }
  return [ONE, ...zeros(current).reverse(), -ONE];
}

/**
 * The cosine transform c[k] = (1/12) Σ″ y[j] cos(jkπ/24), with two kinds of symmetry taken out.
 *
 * Folding the samples about their middle leaves differences, which give the odd k, and sums, which give the
 * even k and can be folded again. And the terms of even j and of odd j, summed apart, give three
 * coefficients at once: c[k] is their sum, c[24 − k] their difference, and those of even j alone are the
 * transform of degree 12.
 */
function seriesBody(cosines: readonly Fixed[]): string {
  const lines: string[] = [];
  const declare = (name: string, value: string) => {
    lines.push(`const ${name} = ${value};`);
    return name;
  };

  const transform = (k: number, samples: readonly string[]) => {
    // The first and last coefficients are halved here, so that the series is a plain sum.
    const divisor = BigInt(k === 0 ? DEGREE : DEGREE / 2);
    const terms = (parity: number) =>
      range(parity, samples.length, 2).flatMap((j) => {
        const angle = (j * k) % (2 * DEGREE);
        const factor = toDouble(cosines[Math.min(angle, 2 * DEGREE - angle)] / divisor);
        return factor === 0 ? [] : [`${factor} * ${samples[j]}`];
      });
    lines.push(sum(`even${k}`, terms(0)));
    if (k === DEGREE / 2) {
      lines.push(`degree12[${k}] = even${k};`, `degree24[${k}] = even${k};`);
      return;
    }
    lines.push(
      sum(`odd${k}`, terms(1)),
      `degree12[${k}] = 2 * even${k};`,
      `degree24[${k}] = even${k} + odd${k};`,
      `degree24[${DEGREE - k}] = even${k} - odd${k};`,
    );
  };

  // The angle grows from the right end, where t = 1. The two end samples count half.
  let samples = range(0, DEGREE + 1).map((j) =>
    declare(`y${j}`, `${j % DEGREE === 0 ? "0.5 * " : ""}${element("ys", DEGREE - j)}`),
  );
  let stride = 1;
  for (let span = DEGREE; span % 2 === 0; span /= 2, stride *= 2) {
    const fold = (name: string, sign: string) =>
      range(0, span / 2).map((j) =>
        declare(`${name}${span}_${j}`, `${samples[j]} ${sign} ${samples[span - j]}`),
      );
    const differences = fold("difference", "-");
    samples = [...fold("sum", "+"), samples[span / 2]];
    for (const k of range(stride, DEGREE / 2 + 1, 2 * stride)) transform(k, differences);
  }
  for (const k of range(0, DEGREE / 2 + 1, stride)) transform(k, samples);
  return indent(lines);
}

export function chebyshevSource(): string {
  const cosines = cosineTable();
  return file(
    `/**
 * Writes the 25 Clenshaw–Curtis points of an interval into \`xs\` from \`offset\` on, and returns 25.
 * They ascend, and the first and last are exactly \`a\` and \`b\`.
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
${locateBody(cosines.map(toDouble).reverse())}
}`,
    `/**
 * Turns the 25 samples taken at the points of {@link locateChebyshev} into two Chebyshev series: 25
 * coefficients that interpolate them all, and 13 that interpolate every other one. Each interpolant is the
 * plain sum of c[k] T_k(t), with t running from −1 at \`a\` to 1 at \`b\`; no term is left to be halved.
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
${seriesBody(cosines)}
}`,
  );
}
