// Compiled against the installed package, never run.
import { gaussKronrod, gaussLegendre, type Rule } from "@quadkit/rules";

export const nodes: ArrayLike<number> = gaussLegendre(5).nodes;
export const rule: Rule = gaussKronrod(21);

// @ts-expect-error The order is a number.
gaussLegendre("5");
