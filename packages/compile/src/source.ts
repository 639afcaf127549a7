import type { Expression, ParameterValues } from "@quadkit/formula";

/** What is compiled. The values of its parameters come later, as a list in the order of `names`. */
export interface Source {
  readonly expression: Expression;
  readonly names: readonly string[];
  readonly dimension: number;
}

export const byName = ({ names }: Source, values: ArrayLike<number>): ParameterValues =>
  Object.fromEntries(names.map((name, i) => [name, values[i]]));

/** A plain list of the values, which the caller cannot change later. */
export function copyOf({ names }: Source, values: ArrayLike<number>): number[] {
  const copy: number[] = [];
  for (let i = 0; i < names.length; i++) copy.push(values[i]);
  return copy;
}
