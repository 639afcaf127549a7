/** Points off the grid. They share a few places on each axis, since the lines must be sampled at each place. */
export interface Checkpoints {
  readonly places: readonly (readonly number[])[];
  /** For one point after another, which place it has on each axis. */
  readonly choices: Int32Array;
}

/** Writes so many points, from one of the choices on. */
export function locate(
  { places, choices }: Checkpoints,
  start: number,
  count: number,
  xs: Float64Array,
): void {
  const dimension = places.length;
  for (let axis = 0; axis < dimension; axis++) {
    const along = places[axis];
    for (let at = axis; at < count * dimension; at += dimension) xs[at] = along[choices[start + at]];
  }
}

type Position = readonly number[];

export const eachOf = (positions: readonly Position[]): Checkpoints => ({
  places: positions[0].map((_, axis) => positions.map((position) => position[axis])),
  choices: new Int32Array(positions.length * positions[0].length).map((_, at) => at / positions[0].length),
});

/** Whatever the width of a feature, one of these distances from a point on it is well inside it, yet far enough to show its shape. */
const RUNGS = /* @__PURE__ */ Array.from({ length: 8 }, (_, rung) => (-6) ** -rung / 20);

/** Points on a diagonal through a node, where a round peak that only this node has touched differs from a product. */
export const ladderAt = (node: Position): Position[] =>
  RUNGS.map((step) =>
    node.map((share) => (Math.abs(share + step - 0.5) < 0.5 ? share + step : share - step)),
  );

/** A power of two. */
const PLACES = 64;

/**
 * Even places on a line, among which are those of even checkpoints. A thin slab across an axis is one more factor of the
 * product, so no checkpoint can show it, and the lines must. They are the cheaper beside the grid, the more axes it has.
 */
export function combFor(dimension: number): number[] {
  const teeth = PLACES * 2 ** Math.min(dimension - 1, 3);
  const comb: number[] = [];
  for (let tooth = 1; tooth < teeth; tooth++) comb.push(tooth / teeth);
  return comb;
}

/** The integral of a line over each of some intervals, from left to right. */
export type Profile = readonly { readonly a: number; readonly b: number; readonly value: number }[];

const EVEN: Profile = [{ a: 0, b: 1, value: 1 }];

/**
 * Two sets of points all over the cell: one even, and one whose density along each axis follows a profile. They advance
 * evenly along the first axis, and by a power of a generalized golden ratio along each other, which leaves smaller
 * holes than Sobol points do.
 */
export function spreadLike(profiles: readonly Profile[], count: number): Checkpoints[] {
  const dimension = profiles.length;
  let ratio = 2;
  for (let step = 0; step < 32; step++) ratio = (1 + ratio) ** (1 / dimension);
  const choices = new Int32Array(count * dimension);
  for (let axis = 0; axis < dimension; axis++) {
    const step = axis === 0 ? 1 / count : ratio ** -axis;
    for (let i = 0; i < count; i++)
      choices[i * dimension + axis] = (PLACES * (i + 0.5) * step) & (PLACES - 1);
  }
  return [profiles.map(() => EVEN), profiles].map((each) => ({ places: each.map(quantilesOf), choices }));
}

/** Half of the places go by the integrals, and half by the intervals, which crowd at a feature of any of the lines. */
function quantilesOf(profile: Profile): number[] {
  const total = profile.reduce((sum, { value }) => sum + Math.abs(value), 0);
  const even = 1 / profile.length;
  const places: number[] = [];
  let rest = 0.5;
  for (const { a, b, value } of profile) {
    const count = (PLACES * (even + (total > 0 ? Math.abs(value) / total : even))) / 2;
    for (; rest < count; rest++) places.push(a + (b - a) * (rest / count));
    rest -= count;
  }
  return places;
}
