import { tabulated } from "@quadkit/samples";
import { antiderivative, fourierTransform, hilbertTransform } from "@quadkit/transforms";

const { cos, log, sin } = Math;

/** The line 2x on [0, 1], which the interpolant reproduces, at uneven steps. */
export function ramp(rows: number) {
  const xs = new Float64Array(rows).map((_, i) => (i / (rows - 1)) ** 1.5);
  const ys = xs.map((x) => 2 * x);
  return tabulated(xs, ys);
}

/** Answers of each transform of the ramp, as [value, error, closed form]. */
export function answers(rows: number) {
  const table = ramp(rows);
  const xs = Array.from({ length: 100 }, (_, i) => (i + 0.3) / 100);
  const row = ({ value, error }, exact: number) => [value, error, exact];
  const running = antiderivative(table, 0, 1);
  const curve = hilbertTransform(table, 0, 1);
  const spectrum = fourierTransform(table, 0, 1);
  return {
    running: xs.flatMap((x) => [row(running.at(x), x * x), row(running.inverse(x * x), x)]),
    poles: xs.map((c) => row(curve.at(c), 2 + 2 * c * log((1 - c) / c))),
    // With a million rows, the last wave is too fast for the widest blocks only.
    waves: [3, 500, 160_000].flatMap((w) => {
      const answer = spectrum.at(w);
      return [
        [answer.cos, answer.error, 2 * (sin(w) / w + (cos(w) - 1) / w ** 2)],
        [answer.sin, answer.error, 2 * (sin(w) / w ** 2 - cos(w) / w)],
      ];
    }),
  };
}
