/** Six digits, and 0 for what is only the last doubles before it. */
export const brief = (x: number): number => (Math.abs(x) < 1e-300 ? 0 : Number(x.toPrecision(6)));

/** A point, of which a long one shows only its first coordinates. */
export function written(point: ArrayLike<number>): string {
  const shown = Array.from(point, brief).slice(0, 8);
  return `(${shown.join(", ")}${point.length > shown.length ? ", …" : ""})`;
}
