/** A sum that keeps what each addition rounds away (Knuth's two-sum), so that its error does not grow with its length. */
export class CompensatedSum {
  private sum = 0;
  private lost = 0;

  add(term: number): void {
    const { sum } = this;
    const next = sum + term;
    const added = next - sum;
    this.lost += sum - (next - added) + (term - added);
    this.sum = next;
  }

  get value(): number {
    // After an overflow the correction is NaN.
    return Number.isFinite(this.sum) ? this.sum + this.lost : this.sum;
  }
}
