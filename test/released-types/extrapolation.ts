import { EpsilonTable, type Extrapolated, wynnEpsilon } from "quadkit/extrapolation";
import { n, some, via } from "./given.js";

let limit = { value: n, error: n };
limit = via<Extrapolated>(limit);
wynnEpsilon(some<Iterable<number>>()) satisfies Extrapolated;

new EpsilonTable() satisfies { size: number; add: (term: number) => Extrapolated; clear: () => void };
