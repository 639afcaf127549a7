/**
 * A sum that keeps what each addition rounds away (Knuth's two-sum), so that its error does not grow with its length.
 *
 * @example
 * const sum = new CompensatedSum();
 * for (const term of [1, 1e100, 1, -1e100]) sum.add(term);
 * sum.value; // 2
 */
export class CompensatedSum {
  #sum = 0;
  #lost = 0;

  /** Adds a term. */
  add(term: number): void {
    const sum = this.#sum;
    const next = sum + term;
    const added = next - sum;
    this.#lost += sum - (next - added) + (term - added);
    this.#sum = next;
  }

  /** The sum of the terms so far. */
  get value(): number {
    // After an overflow the correction is NaN.
    return this.#sum + (this.#lost || 0);
  }
}
