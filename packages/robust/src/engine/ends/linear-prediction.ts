// Prony's method. A sum of m geometric sequences obeys a linear recurrence of order m, which gives its sum in closed
// form. That sum is Wynn's ε, but the recurrence also tells what ε cannot: whether every one of the sequences decays.

/** The coefficients a of term[k] = a[0] term[k − 1] + a[1] term[k − 2] + … */
export type Recurrence = readonly number[];

/** The recurrence that 2m terms obey. */
export function recurrenceOf(terms: readonly number[]): Recurrence {
  const order = terms.length / 2;
  const rows = Array.from({ length: order }, (_, i) => [
    ...terms.slice(i, i + order).reverse(),
    terms[i + order],
  ]);
  // Gauss–Jordan elimination with partial pivoting.
  for (let column = 0; column < order; column++) {
    for (let i = column + 1; i < order; i++) {
      if (Math.abs(rows[i][column]) > Math.abs(rows[column][column]))
        [rows[i], rows[column]] = [rows[column], rows[i]];
    }
    const pivot = rows[column];
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[column] / pivot[column];
      for (let j = column; j <= order; j++) row[j] -= factor * pivot[j];
    }
  }
  return rows.map((row, i) => row[order] / row[i]);
}

/** The term that follows these. */
export function nextTerm(recurrence: Recurrence, terms: readonly number[]): number {
  return recurrence.reduce((sum, a, j) => sum + a * terms[terms.length - 1 - j], 0);
}

/** The sum of all the terms that follow these. */
export function sumBeyond(recurrence: Recurrence, terms: readonly number[]): number {
  let [numerator, denominator, recent] = [0, 1, 0];
  for (const [j, a] of recurrence.entries()) {
    recent += terms[terms.length - 1 - j];
    numerator += a * recent;
    denominator -= a;
  }
  return numerator / denominator;
}

/** The largest ratio among the geometric sequences, in size; 1 if any of them fails to decay. */
export function slowestRatio(recurrence: Recurrence): number {
  let [low, high] = [0, 1];
  if (!rootsWithin(recurrence, 1)) return 1;
  for (let step = 0; step < 30; step++) {
    const middle = (low + high) / 2;
    if (rootsWithin(recurrence, middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The Schur–Cohn test: each step lowers the degree, and the roots are inside if every last coefficient is below 1. */
function rootsWithin(recurrence: Recurrence, radius: number): boolean {
  let coefficients = recurrence.map((a, j) => -a / radius ** (j + 1));
  for (let degree = coefficients.length; degree > 0; degree--) {
    const last = coefficients[degree - 1];
    if (!(Math.abs(last) < 1)) return false;
    coefficients = coefficients
      .slice(0, -1)
      .map((c, j, all) => (c - last * all[degree - 2 - j]) / (1 - last * last));
  }
  return true;
}
