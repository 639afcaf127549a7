export interface Axis {
  readonly from: number;
  readonly to: number;
  readonly label?: string;
  readonly log?: boolean;
}

export type Scale = (value: number) => number;

export interface Tick {
  readonly value: number;
  readonly label: string;
}

export function scale({ from, to, log }: Axis, start: number, end: number): Scale {
  const warp = log ? Math.log10 : (value: number) => value;
  return (value) => start + ((end - start) * (warp(value) - warp(from))) / (warp(to) - warp(from));
}

/** Values that are evenly spaced on the axis, with both of its ends. */
export function evenly({ from, to, log }: Axis, count: number): number[] {
  const shares = Array.from({ length: count }, (_, i) => i / (count - 1));
  return shares.map((share) => (log ? from * (to / from) ** share : from + (to - from) * share));
}

/** Round values, at most `most` steps across the axis. */
export function ticks({ from, to, log }: Axis, most: number): Tick[] {
  if (log) {
    const [low, high] = [Math.log10(from), Math.log10(to)];
    const powers = multiples(Math.ceil((high - low) / most), low, high);
    return powers.map((power) => ({ value: 10 ** power, label: powerOfTen(power) }));
  }
  const least = (to - from) / most;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
  return multiples(step, from, to).map((value) => ({ value, label: figures(value, 12) }));
}

function multiples(step: number, low: number, high: number): number[] {
  const [first, last] = [Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)];
  return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
}

function powerOfTen(power: number): string {
  if (power >= 0 && power <= 3) return String(10 ** power);
  return `10${String(power).replace(/./g, (c) => (c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(c)]))}`;
}

/** A number to so many significant figures at most, with a true minus sign. */
export const figures = (value: number, count: number): string =>
  String(Number(value.toPrecision(count))).replace(/^-/, "−");

export const counted = (count: number): string => count.toLocaleString("en-US");
