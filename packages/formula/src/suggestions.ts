import leven from "leven";
import { FUNCTIONS } from "./functions";
import type { Declared } from "./parameters";
import { findConstant, findFunction, withoutLibrary } from "./vocabulary";

/** Names so usual for a variable that a parameter m or n casts no doubt on them. */
const SHORT_GREEK_NAMES = ["mu", "nu", "xi"];

/** The known function that a name is probably a misspelling of. */
export function closestFunction(name: string): string | undefined {
  const typed = withoutLibrary(name).toLowerCase();
  // One slip in a short name, or two (such as swapped letters) in a longer one.
  const slips = Math.min(2, typed.length - 2);
  const distance = (known: string) => leven(typed, known, { maxDistance: slips + 1 });
  const closest = [...FUNCTIONS.keys()].reduce((best, known) =>
    distance(known) < distance(best) ? known : best,
  );
  return distance(closest) <= slips ? closest : undefined;
}

/** If an unknown name looks like known ones run together (`sinx`, `pix`, `kx`), how to write them apart. */
export function writtenApart(name: string, declared: Declared): string | undefined {
  if (SHORT_GREEK_NAMES.includes(name)) return undefined;
  // Nobody multiplies by oo, and foo is a name.
  const isValue = (part: string) => declared.has(part) || (part !== "oo" && findConstant(part) !== undefined);
  const isLetter = (part: string) => /^[^\d_]$/.test(part);
  // Longest head first, so that sinhx is sinh(x).
  for (const [head, tail] of splits(name).reverse()) {
    if (findFunction(head) && (/^(\d+|\d*[^\d_])$/.test(tail) || isValue(tail))) return `${head}(${tail})`;
    const isProduct = isValue(head) ? isLetter(tail) || isValue(tail) : isLetter(head) && isValue(tail);
    if (isProduct) return `${head}*${tail}`;
  }
  return undefined;
}

/** If the name of an unknown function looks like a factor and a known function (`xsin`), the product. */
export function factorAndFunction(name: string, isFactor: (name: string) => boolean): string | undefined {
  return splits(name)
    .find(([head, tail]) => isFactor(head) && findFunction(tail))
    ?.join("*");
}

/** No name that people run together is longer; the bound keeps the search quick on a huge one. */
const LONGEST_SPLIT = 40;

function splits(name: string): [head: string, tail: string][] {
  if (name.length > LONGEST_SPLIT) return [];
  return Array.from({ length: name.length - 1 }, (_, i) => [name.slice(0, i + 1), name.slice(i + 1)]);
}
