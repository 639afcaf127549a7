import { scalar } from "../../integrands.js";
import { type Dials, fewBits, fourDigits } from "../dials.js";
import { closedForm, sum } from "../estimate.js";
import { confined, minus, operand, type Samples, type Shape, width } from "../shape.js";
import { resolved } from "./affine.js";

/** Two touched copies are evidence of the rest. The manual says that one is too, if they are within so many widths. */
const NEARBY = 100;
const STEPS = 1000;

export interface Layout {
  count: number;
  period: number;
  /** The empty stretch before the first copy. */
  lead: number;
  /** A constant under the copies. */
  level: number;
}

export function train(shape: Shape, dials: Dials): Shape | undefined {
  return drawTrain(shape, dials, 0);
}

export function trainOnBackground(shape: Shape, dials: Dials): Shape | undefined {
  return drawTrain(shape, dials, dials.logBetween(0.01, 10));
}

function drawTrain(shape: Shape, dials: Dials, background: number): Shape | undefined {
  if (shape.cuttable.length === 0) return undefined;
  const { value } = shape.integral(...shape.body);
  if (value === 0) return undefined;
  const period = fewBits(width(shape) * dials.logBetween(1.2, 50), 8);
  const height = Number.isFinite(value) ? value / width(shape) : 1;
  const count = Math.floor(dials.logBetween(1, 130));
  const lead = fourDigits(dials.pick([0, dials.between(0, 0.99)]) * (period - width(shape)));
  return resolved(repeated(shape, { count, period, lead, level: fourDigits(background * height) }));
}

/** Copies of the body of a shape, at equal distances. */
export function repeated(shape: Shape, { count, period, lead, level }: Layout): Shape {
  const [start, end] = shape.body;
  const [a, b] = [start - lead, start - lead + count * period];
  const offsets = Array.from({ length: count }, (_, k) => k * period);
  const copy = confined(`(${shape.f})`, start, end).replace(/\bx\b/g, "u");
  const copies = `((u) => ${copy})(x - ${period} * floor((${minus(start)}) / ${period}))`;
  const edges = [start, end].map((at) => ({ at, near: width(shape) / 1000, far: period }));
  return {
    f: level === 0 ? copies : `${operand(level)} + ${copies}`,
    a,
    b,
    body: [a, b],
    features: offsets.flatMap((offset) =>
      [...shape.features, ...edges].map((zone) => ({ ...zone, at: zone.at + offset })),
    ),
    cuttable: [{ at: a, near: period / 2, far: b - a }],
    integral(from, to, samples) {
      const seen = samples && samplesOfCopies(samples);
      const parts = offsets.map((offset, k) =>
        seen?.[k].xs.length === 0
          ? closedForm(0)
          : shape.integral(Math.max(from - offset, start), Math.min(to - offset, end), seen?.[k]),
      );
      return sum([...parts, closedForm(level * Math.max(Math.min(to, b) - Math.max(from, a), 0))]);
    },
  };

  /** For each copy, the samples that count as its own. A copy that has none is a lone feature, and untouched. */
  function samplesOfCopies({ xs, faintest }: Samples): Samples[] {
    const f = scalar(shape.f);
    const own = offsets.map((): number[] => []);
    for (const x of xs) {
      const k = Math.floor((x - start) / period);
      const u = x - k * period;
      if (u > start && u < end) own[k]?.push(u);
    }
    const shows = (u: number): boolean => Math.abs(f(u)) > faintest * Math.abs(level);
    const touched = own.map((us) => us.some(shows));
    const step = width(shape) / STEPS;
    const extent =
      step * Array.from({ length: STEPS }, (_, i) => start + (i + 0.5) * step).filter(shows).length;
    const pooled = touched.filter(Boolean).length >= (period <= NEARBY * extent ? 1 : 2) && own.flat();
    return own.map((us, k) => ({ faintest, xs: pooled || (touched[k] ? us : []) }));
  }
}
