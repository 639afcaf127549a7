import type { Interval, Panel, Scheme } from "@quadkit/adaptive";
import { type Estimate, kronrod15 } from "@quadkit/rules";

const SIZE = 15;
const ts = /* @__PURE__ */ new Float64Array(SIZE);

const distanceAt = (t: number): number => (1 - t) / t;

/** The half line that leaves `origin` in the given direction, in the variable t of x = origin ± (1 − t)/t. */
export function halfLine(origin: number, direction: 1 | -1): Scheme {
  return {
    rule: {
      size: SIZE,
      locate: (panel, xs, offset) => locate(panel, origin, direction, xs, offset),
      estimate,
    },
    extrapolate: true,
    report: (panels) => intervalsInX(panels, origin, direction),
  };
}

/** The whole line, folded: f(x) + f(−x) over x > 0. */
export function wholeLine(): Scheme {
  const rightHalves = new WeakMap<Panel, number>();
  return {
    rule: {
      size: 2 * SIZE,
      locate: (panel, xs, offset) =>
        locate(panel, 0, 1, xs, offset) + locate(panel, 0, -1, xs, offset + SIZE),
      estimate(panel, ys, offset) {
        for (let i = offset; i < offset + SIZE; i++) ys[i + SIZE] += ys[i];
        estimate(panel, ys, offset);
        rightHalves.set(panel, panel.value);
        estimate(panel, ys, offset + SIZE);
      },
    },
    extrapolate: true,
    report(panels) {
      // Only the sum of the two sides has an error estimate, so they share it.
      const side = (direction: 1 | -1): Interval[] => {
        const halves = panels.map((panel) => {
          const right = rightHalves.get(panel) ?? 0;
          return { ...panel, value: direction > 0 ? right : panel.value - right, error: panel.error / 2 };
        });
        return intervalsInX(halves, 0, direction);
      };
      return [...side(-1), ...side(1)];
    },
  };
}

function locate(
  panel: Estimate,
  origin: number,
  direction: number,
  xs: Float64Array,
  offset: number,
): number {
  kronrod15.locate(panel, ts, 0);
  for (let i = 0; i < SIZE; i++) xs[offset + i] = origin + direction * distanceAt(ts[i]);
  return SIZE;
}

function estimate(panel: Estimate, ys: Float64Array, offset: number): void {
  kronrod15.locate(panel, ts, 0);
  // |dx/dt| = 1/t², in two divisions because t² may underflow.
  for (let i = 0; i < SIZE; i++) ys[offset + i] = ys[offset + i] / ts[i] / ts[i];
  kronrod15.estimate(panel, ys, offset);
}

function intervalsInX(panels: readonly Interval[], origin: number, direction: number): Interval[] {
  const intervals = panels.map(({ a, b, value, error }) => {
    const far = origin + direction * distanceAt(a);
    const near = origin + direction * distanceAt(b);
    return { a: Math.min(near, far), b: Math.max(near, far), value, error };
  });
  return direction > 0 ? intervals.reverse() : intervals;
}
