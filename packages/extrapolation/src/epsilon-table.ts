/** An estimate of the limit of a sequence. */
export interface Extrapolated {
  readonly value: number;
  /** The estimate of the absolute error in `value`; `Infinity` while there are too few terms to tell. */
  readonly error: number;
}

/** Older terms than these add rounding error and nothing else. */
const MAX_TERMS = 49;
/** A step of more than this many times the entry it starts from marks an irregular part of the table. */
const MAX_RELATIVE_STEP = 1e4;

/**
 * Wynn's ε algorithm, one term at a time, with the safeguards and the error estimate of QUADPACK.
 * Its column 2k is exact for a constant plus k geometric sequences; the value comes from the steadiest column.
 *
 * @example
 * const table = new EpsilonTable();
 * let limit = table.add(0);
 * for (let k = 1, sum = 0; limit.error > 1e-12; k++) {
 *   sum -= (-1) ** k / k;
 *   limit = table.add(sum);
 * }
 * limit.value; // 0.69314718055…, which is ln(2)
 */
export class EpsilonTable {
  // The last three ascending diagonals. Entry j is in column 2j: the cross rule needs no odd column.
  #newest: number[] = [];
  #previous: number[] = [];
  #oldest: number[] = [];
  readonly #recentLimits = [Infinity, Infinity, Infinity];
  #terms = 0;

  /** How many terms the table rests on. It shrinks when rounding makes the older ones useless. */
  get size(): number {
    return this.#terms;
  }

  /** Forgets every term, so that the table can serve another sequence. */
  clear(): void {
    const recent = this.#recentLimits;
    recent[0] = recent[1] = recent[2] = Infinity;
    this.#terms = 0;
  }

  /** Takes the next term of the sequence (for a series, the next partial sum) and estimates the limit. */
  add(term: number): Extrapolated {
    if (!Number.isFinite(term)) throw badTerm(term);
    const previous = this.#newest;
    const oldest = this.#previous;
    const newest = this.#oldest;
    this.#newest = newest;
    this.#previous = previous;
    this.#oldest = oldest;
    newest[0] = term;
    const columns = this.#terms++ >> 1;
    if (columns === 0) return { value: term, error: Infinity };

    let value = term;
    let leastMovement = Infinity;
    for (let j = 0; j < columns; j++) {
      const north = oldest[j];
      const centre = previous[j];
      const south = newest[j];
      const west = j > 0 ? oldest[j - 1] : Number.MAX_VALUE;
      const movement = Math.abs(south - centre) + Math.abs(centre - north);
      if (agree(north, centre) && agree(centre, south)) {
        for (let later = j + 1; later <= columns; later++) newest[later] = south;
        this.#terms = Math.min(this.#terms, MAX_TERMS);
        return aboveRounding(south, movement);
      }
      // Wynn's cross rule: 1/(E − C) + 1/(W − C) = 1/(N − C) + 1/(S − C).
      const inverseStep = 1 / (centre - west) + 1 / (south - centre) - 1 / (centre - north);
      const degenerate = agree(west, centre) || agree(north, centre) || agree(south, centre);
      if (degenerate || !(Math.abs(inverseStep * centre) > 1 / MAX_RELATIVE_STEP)) {
        this.#terms = 2 * j + 1;
        break;
      }
      const east = centre + 1 / inverseStep;
      newest[j + 1] = east;
      if (movement + Math.abs(east - south) <= leastMovement) {
        leastMovement = movement + Math.abs(east - south);
        value = east;
      }
    }
    this.#terms = Math.min(this.#terms, MAX_TERMS);
    return this.#compareWithRecent(value);
  }

  /** The error is the distance from the three limits before, so the first three have none. */
  #compareWithRecent(value: number): Extrapolated {
    const recent = this.#recentLimits;
    const error = Math.abs(value - recent[0]) + Math.abs(value - recent[1]) + Math.abs(value - recent[2]);
    recent[2] = recent[1];
    recent[1] = recent[0];
    recent[0] = value;
    return aboveRounding(value, error);
  }
}

export function badTerm(term: unknown): Error {
  const Kind = typeof term === "number" ? RangeError : TypeError;
  return new Kind(`term must be a finite number, received ${typeof term} ${String(term)}`);
}

function agree(x: number, y: number): boolean {
  const difference = Math.abs(x - y);
  return difference <= Number.EPSILON * Math.abs(x) || difference <= Number.EPSILON * Math.abs(y);
}

function aboveRounding(value: number, error: number): Extrapolated {
  return { value, error: Math.max(error, 5 * Number.EPSILON * Math.abs(value)) };
}
