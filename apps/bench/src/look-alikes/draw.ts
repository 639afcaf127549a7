import fc from "fast-check";
import { Dials } from "./dials.js";
import { FAMILIES, FAMILY_NAMES, type FamilyName } from "./seeds/index.js";
import { shapeOf } from "./seeds/seed.js";
import type { Shape } from "./shape.js";
import { REPEATS, TRANSFORMATIONS, type TransformationName } from "./transformations/index.js";

export interface LookAlike {
  family: FamilyName;
  /** The name of the seed integrand. */
  member: string;
  /** In the order in which they were applied. */
  transformations: TransformationName[];
  shape: Shape;
}

/** Few enough that no cut-off is stretched beyond 1e30 or to within 1e-30 of 0, where it passes for an overflow. */
const MOST_TRANSFORMATIONS = 3;
const DIALS = 8;
const SETTINGS = 1_000_000;

/** Repeats are the dearest to integrate, and teach least about a family other than pulses. */
const USUAL: TransformationName[] = [
  ...REPEATS,
  ...(["amplify", "reflect", "reflect", "stretch", "stretch", "step", "step"] as const),
  ...(["shift", "shift", "shift", "cut-off", "cut-off", "cut-off"] as const),
];

const dials = fc.array(
  fc.nat(SETTINGS - 1).map((setting) => setting / SETTINGS),
  { minLength: DIALS, maxLength: DIALS },
);

const move = (names: readonly TransformationName[]) => fc.record({ name: fc.constantFrom(...names), dials });

/** With one seed for all, every family would get the same transformations. */
export function seedFor(family: FamilyName, seed: number): number {
  return seed * FAMILY_NAMES.length + FAMILY_NAMES.indexOf(family);
}

/** An integrand of the family after up to three transformations, of which at most one is a repeat. */
export function lookAlikesOf(family: FamilyName): fc.Arbitrary<LookAlike> {
  const recipe = fc.record({
    member: fc.constantFrom(...Object.keys(FAMILIES[family])),
    settings: dials,
    first: move(family === "pulses" ? REPEATS : USUAL),
    rest: fc.array(move(USUAL), { maxLength: MOST_TRANSFORMATIONS - 1 }),
  });
  return fc.noBias(recipe).map(({ member, settings, first, rest }) => {
    let shape = shapeOf(FAMILIES[family][member](new Dials(settings)));
    const transformations: TransformationName[] = [];
    for (const { name, dials } of [first, ...rest]) {
      if (REPEATS.includes(name) && transformations.some((done) => REPEATS.includes(done))) continue;
      const next = TRANSFORMATIONS[name](shape, new Dials(dials));
      if (!next) continue;
      shape = next;
      transformations.push(name);
    }
    return { family, member, transformations, shape };
  });
}
