import type { ScaleOptions } from "@observablehq/plot";
import { MARGINS } from "./margins.js";
import { clamp, FINITE, part, type Span, shareOf } from "./span.js";

export interface Axis {
  readonly domain: Span;
  /** Of the quantity. */
  readonly name: string;
  /** Follows the name, in brackets. */
  readonly remark?: string;
}

/** A tick's place, kept in decimal so that its label has no rounding in it. */
interface Tick {
  readonly digits: number;
  readonly power: number;
}

export interface Label {
  readonly share: number;
  readonly text: string;
}

export const FONT_SIZE = 12;

/** A generous mean width of a letter, for fitting text without measuring it. */
export const LETTER_WIDTH = 0.6 * FONT_SIZE;

const STEP_PIXELS = 90;
const STEPS_UP = 6;

/** A round step may be 5/3 of the one that is wanted, and two ticks must still fit. */
const FEWEST_STEPS = 3.4;

/** In letters. A longer label would not fit in the margins. */
const LONGEST_LABEL = 7;

/** A span that lies this many of its lengths from 0 has labels that differ only in their last digits. */
const REMOTE = 50;

/** Further than this many lengths from the frame, a mark keeps its direction and can still be rendered. */
const DRAWN: Span = [-1000, 1000];

const placeOf = ({ digits, power }: Tick): number => Number(`${digits}e${power}`);

/** The scale of the horizontal axis of a plot that is `width` pixels wide. */
export function scaleAcross(axis: Axis, width: number): ScaleOptions {
  const pixels = width - MARGINS.marginLeft - MARGINS.marginRight;
  const { labels, ...scale } = divide(axis, Math.max(FEWEST_STEPS, pixels / STEP_PIXELS), false);
  const isCrowded = labels.some((label, i) => i > 0 && collide(labels[i - 1], label, pixels));
  return { ...scale, ...labelling(labels.filter((_, i) => !isCrowded || i % 2 === 0)) };
}

/** The scale of a vertical axis. If `nice`, it reaches to a tick at each end. */
export function scaleUp(axis: Axis, { nice = true } = {}): ScaleOptions {
  const { labels, ...scale } = divide(axis, STEPS_UP, nice);
  return { ...scale, ...labelling(labels) };
}

/** Whether two labels on a horizontal axis of that many pixels would have less than a letter between them. */
export function collide(one: Label, other: Label, pixels: number): boolean {
  const letters = 1 + (one.text.length + other.text.length) / 2;
  return Math.abs(one.share - other.share) * pixels < letters * LETTER_WIDTH;
}

export const labelling = (labels: readonly Label[]): ScaleOptions => ({
  ticks: labels.map(({ share }) => share),
  tickFormat: (at: number) => labels.find(({ share }) => share === at)?.text,
});

/**
 * Divides an axis into about `count` steps. Plot's own scales overflow on a huge span and never finish on a subnormal
 * one, so Plot sees only shares of the span. Labels that would be long are counted from an origin or in a unit, which
 * the axis then names.
 */
function divide(
  { domain, name, remark }: Axis,
  count: number,
  nice: boolean,
): ScaleOptions & { labels: Label[] } {
  const isRemote = Math.abs(shareOf(domain, 0)) > REMOTE;
  const origin = isRemote && !areShort(ticksIn(domain, count)) ? roundOrigin(domain) : 0;
  const shifted: Span = [domain[0] - origin, domain[1] - origin];
  const span = nice ? roundOutward(shifted, count) : shifted;
  const ticks = ticksIn(span, count, stepFor(shifted, count));
  const unit = areShort(ticks) ? 0 : Math.max(...ticks.map(leadingPower));
  const labels = ticks.map((tick) => ({
    share: shareOf(span, placeOf(tick)),
    text: labelOf({ ...tick, power: tick.power - unit }),
  }));
  const label = [
    name,
    origin === 0 ? "" : ` ${origin > 0 ? "−" : "+"} ${formatNumber(Math.abs(origin))}`,
    unit === 0 ? "" : `, in units of ${formatNumber(placeOf({ digits: 1, power: unit }))}`,
    remark ? ` (${remark})` : "",
  ].join("");
  return {
    type: "linear",
    domain: [0, 1],
    transform: (x: number) => clamp(shareOf(span, x - origin), DRAWN),
    labels,
    label,
    labelArrow: false,
  };
}

/** About `count` round numbers, evenly spaced. */
export const roundPlacesIn = (span: Span, count: number): number[] => ticksIn(span, count).map(placeOf);

/** Short at any magnitude, where Plot's own format would write out every zero. */
export function formatNumber(x: number): string {
  const isModerate = x === 0 || (Math.abs(x) >= 1e-3 && Math.abs(x) < 1e6);
  const [plain, exponential] = [String(x), x.toExponential()];
  const text = isModerate || plain.length < exponential.length - 1 ? plain : exponential;
  return text.replace("+", "").replace(/^-/, "−");
}

const labelOf = (tick: Tick): string => formatNumber(placeOf(tick));

/** Ticks too close for their digits to be counted are left out by `ticksIn`, and are not short either. */
const areShort = (ticks: readonly Tick[]): boolean =>
  ticks.length > 0 && ticks.every((tick) => labelOf(tick).length <= LONGEST_LABEL);

const leadingPower = ({ digits, power }: Tick): number => power + String(Math.abs(digits)).length - 1;

/** 1, 2 or 5 times a power of ten, near to an equal share of the span. */
function stepFor(span: Span, count: number): Tick {
  const wanted = Math.max(part(span, 1 / count), Number.MIN_VALUE);
  const power = Math.floor(Math.log10(wanted));
  const steps = [1, 2, 5, 10].map((digits) => ({ digits, power }));
  return steps.find((step) => placeOf(step) > wanted / 1.5) ?? steps[0];
}

function ticksIn(span: Span, count: number, step = stepFor(span, count)): Tick[] {
  const first = Math.floor(span[0] / placeOf(step)) - 1;
  if (!Number.isSafeInteger(100 * first)) return [];
  return Array.from({ length: 2 * Math.ceil(count) + 8 }, (_, i) => multipleOf(step, first + i)).filter(
    (tick) => span[0] <= placeOf(tick) && placeOf(tick) <= span[1],
  );
}

const multipleOf = ({ digits, power }: Tick, factor: number): Tick => ({ digits: factor * digits, power });

function roundOutward(span: Span, count: number): Span {
  const step = stepFor(span, count);
  // An end that misses a tick by rounding alone is not worth another step.
  const [low, high] = [Math.floor(span[0] / placeOf(step) + 1e-9), Math.ceil(span[1] / placeOf(step) - 1e-9)];
  const [from, to] = [low, high].map((factor) => clamp(placeOf(multipleOf(step, factor)), FINITE));
  return [Math.min(from, span[0]), Math.max(to, span[1])];
}

/** The number with the fewest digits that lies within one length of the start of the span. */
function roundOrigin(span: Span): number {
  const roundings = Array.from({ length: 17 }, (_, i) => Number(span[0].toPrecision(i + 1)));
  return roundings.find((x) => Math.abs(shareOf(span, x)) <= 1) ?? span[0];
}
