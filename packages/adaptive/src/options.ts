import { badArgument } from "./bad-argument.js";

/** The options that every routine takes. */
export interface Options<Vectorized extends boolean = false> {
  /**
   * The aim is `error <= max(absTol, relTol * abs(value))`. A negative tolerance counts by its size,
   * and both 0 means "as far as rounding allows".
   * @defaultValue 1e-8
   */
  relTol?: number | undefined;
  /**
   * The error that is small enough whatever the value.
   * @defaultValue 0; for the `quad` family, the rounding level of ∫ |f|
   */
  absTol?: number | undefined;
  /**
   * The most intervals into which the range may be split, from 1 to 10,000,000.
   * Memory follows the intervals used, not this limit.
   * @defaultValue 1000; for the `quad` family, 5000
   */
  maxIntervals?: number | undefined;
  /**
   * Whether the integrand takes many points at once, as `(xs, ys) => void`, and fills `ys`.
   * @defaultValue false
   */
  vectorized?: Vectorized | undefined;
  /**
   * Whether a status other than `ok` is returned, or thrown as a `QuadratureError`.
   * @defaultValue "return"; for the `quad` family, "throw"
   */
  onFailure?: "return" | "throw" | undefined;
}

const NONE: readonly string[] = [];
const COMMON_OPTIONS = ["relTol", "absTol", "maxIntervals", "vectorized", "onFailure"];

/** What SciPy, GSL, MATLAB, R and Julia call our options. */
const FOREIGN_NAMES: [RegExp, string][] = [
  [/^(epsabs|atol|abs.*tol)/, '"absTol"'],
  [/^(epsrel|rtol|rel.*tol)/, '"relTol"'],
  [/^(tol|eps|accuracy|precision)/, '"relTol" or "absTol"'],
  [/^(limit|max|subdivisions)/, '"maxIntervals"'],
  [/^vector/, '"vectorized"'],
  [/^points$/, "qagp or quad"],
  [/^(pole|omega|kind|alpha|beta|wvar)$/, 'the "weight" of quad'],
];

/**
 * Refuses an unknown option, and gives the common ones in an object that always has the same shape.
 * Callers' objects come in so many shapes that asking each for every name costs a tenth of a short call.
 */
export function readCommonOptions(
  routine: string,
  options: Options<boolean>,
  own: readonly string[] = NONE,
): Options<boolean> {
  let relTol: number | undefined, absTol: number | undefined, maxIntervals: number | undefined;
  let vectorized: boolean | undefined, onFailure: Options["onFailure"];
  for (const key in options) {
    if (key === "relTol") relTol = options[key];
    else if (key === "absTol") absTol = options[key];
    else if (key === "maxIntervals") maxIntervals = options[key];
    else if (key === "vectorized") vectorized = options[key];
    else if (key === "onFailure") onFailure = options[key];
    else if (!own.includes(key))
      throw badArgument(new TypeError(`${routine}: ${explainUnknownOption(key, own)}`), key, "left out");
  }
  // The loop does not see the getters of a class.
  return options.constructor === Object ? { relTol, absTol, maxIntervals, vectorized, onFailure } : options;
}

function explainUnknownOption(key: string, ownOptions: readonly string[]): string {
  const known = [...COMMON_OPTIONS, ...ownOptions];
  const lower = key.toLowerCase();
  const own = known.find((name) => name.toLowerCase() === lower.replaceAll("_", ""));
  const meant = own ? `"${own}"` : FOREIGN_NAMES.find(([pattern]) => pattern.test(lower))?.[1];
  return `unknown option "${key}"; ${meant ? `use ${meant}` : `the options are ${known.join(", ")}`}`;
}
