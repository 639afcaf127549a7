/** A number to so many significant figures at most, with a true minus sign. */
export const figures = (value: number, count: number): string =>
  String(Number(value.toPrecision(count))).replace(/^-/, "−");

export const counted = (count: number): string => count.toLocaleString("en-US");

export function powerOfTen(value: number): string {
  const power = Math.round(Math.log10(value));
  if (power >= 0 && power <= 3) return String(10 ** power);
  return `10${String(power).replace(/./g, (c) => (c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(c)]))}`;
}

export const evenly = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => from + (to - from) * (i / (count - 1)));
