// The program in this folder is compiled and never run, so it can declare what it needs. Its arguments have the
// widest types that the release took, since a literal would still fit a parameter that was narrowed.

/** Any value of a type. */
export declare function some<T>(): T;

export declare function maybe<T>(value: T): T | undefined;

/**
 * `mine = via<Theirs>(mine)` hands a hand-written object to the library, which fails if `Theirs` gains a required
 * member, and takes the library's in its place, which fails if a member is gone, gives more or accepts less.
 * Its methods are arrows, because TypeScript compares the parameters of true methods loosely.
 */
export declare function via<Theirs>(mine: Theirs): Theirs;

/** `keyOf(mine) satisfies keyof Theirs` fails if an optional member is gone, which passing `mine` would not notice. */
export declare function keyOf<Mine>(mine: Mine): keyof Mine;

export declare const n: number;
export declare const flag: boolean;
export declare const text: string;
export declare const list: readonly number[];
export declare const column: ArrayLike<number>;
export declare const doubles: Float64Array;

export const f = (x: number): number => x;
export const fill = (xs: Float64Array, ys: Float64Array): void => ys.set(xs);

/** The options that most routines share. */
export const common = {
  absTol: maybe(n),
  relTol: maybe(n),
  maxIntervals: maybe(n),
  onFailure: some<"return" | "throw" | undefined>(),
  vectorized: some<false | undefined>(),
};
