import { brief } from "@quadkit/adaptive";

/**
 * A point, of which a long one shows only its first coordinates.
 *
 * @param variables Their names, if they have any.
 */
export function written(point: ArrayLike<number>, variables?: readonly string[]): string {
  const shown = Array.from(
    point,
    (x, axis) => `${variables ? `${variables[axis]} = ` : ""}${brief(x)}`,
  ).slice(0, 8);
  const list = `${shown.join(", ")}${point.length > shown.length ? ", …" : ""}`;
  return variables ? list : `(${list})`;
}
