// The one memory that the rules and every formula share. A memory of its own would cost each formula gigabytes of
// address space. Each place is given in doubles; `bytes` gives its address.

/** The most points that a formula is evaluated at in one go. It is even, as a vector holds two. */
export const CHUNK = 64;
export const MOST_VARIABLES = 256;
/** No formula has more leaves or calls than this, since the parser limits its length. */
const MOST_PARTS = 512;

/** The ends of the interval that a rule is applied to. */
export const INTERVAL = 0;
/** What the rule makes of it. */
export const SUMS = INTERVAL + 2;
/** The weight at each node, or its moments. */
export const WEIGHT = SUMS + 6;
/** The formula's values. */
export const YS = WEIGHT + 32;
/** The formula's parts that do not depend on a variable. */
export const UNIFORMS = YS + CHUNK;
/** The constants of the rules and the vector functions, which take a third of this room. */
export const CONSTANTS = UNIFORMS + MOST_PARTS;
/** The coordinates of one point after another. */
export const XS = CONSTANTS + 2048;
/** For each call that has no vector form, its values at the points. */
export const COLUMNS = XS + CHUNK * MOST_VARIABLES;

const PAGE = 8192;
export const PAGES = Math.ceil((COLUMNS + CHUNK * MOST_PARTS) / PAGE);

export const bytes = (doubles: number): number => 8 * doubles;
