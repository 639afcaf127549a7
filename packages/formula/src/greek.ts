const NAMES =
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma
  tau upsilon phi chi psi omega`.split(/\s+/);

const small = NAMES.map((name, i) => [name, String.fromCodePoint(0x3b1 + i)] as const);
const capitals = small
  .map(([name, letter]) => [name[0].toUpperCase() + name.slice(1), letter.toUpperCase()] as const)
  .filter(([, letter]) => "ΓΔΘΛΞΠΣΥΦΨΩ".includes(letter))
  .filter(([name]) => name !== "Varsigma");

/** Each Greek letter for which TeX has a command, by the name of that command. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  [...small, ...capitals].filter(([name]) => name !== "omicron"),
);

/** The name of each of those letters. */
export const GREEK_NAMES: ReadonlyMap<string, string> = new Map(
  [...GREEK].map(([name, letter]) => [letter, name]),
);
