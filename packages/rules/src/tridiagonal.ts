/**
 * The eigenvalues, ascending, of a symmetric tridiagonal matrix, by implicit QR steps with Wilkinson's
 * shift. `coupling[k]` joins rows k and k + 1. Both arrays are overwritten.
 */
export function tridiagonalEigenvalues(diagonal: Float64Array, coupling: Float64Array): Float64Array {
  const negligible = (k: number) =>
    Math.abs(coupling[k]) <= Number.EPSILON * (Math.abs(diagonal[k]) + Math.abs(diagonal[k + 1]));

  for (let last = diagonal.length - 1; last > 0; ) {
    let first = last;
    while (first > 0 && !negligible(first - 1)) first--;
    if (first === last) last--;
    else qrStep(diagonal, coupling, first, last);
  }
  return diagonal.sort();
}

/** One step on the rows from `first` to `last`: a rotation makes a bulge, and the rest chase it out. */
function qrStep(diagonal: Float64Array, coupling: Float64Array, first: number, last: number): void {
  const gap = 0.5 * (diagonal[last - 1] - diagonal[last]);
  const corner = coupling[last - 1];
  const shift = diagonal[last] - (corner * corner) / (gap + (gap < 0 ? -1 : 1) * Math.hypot(gap, corner));

  let pivot = diagonal[first] - shift;
  let bulge = coupling[first];
  for (let k = first; k < last; k++) {
    const radius = Math.sqrt(pivot * pivot + bulge * bulge);
    const cos = pivot / radius;
    const sin = bulge / radius;
    if (k > first) coupling[k - 1] = radius;
    const mixed = sin * (diagonal[k + 1] - diagonal[k]) + 2 * cos * coupling[k];
    diagonal[k] += sin * mixed;
    diagonal[k + 1] -= sin * mixed;
    pivot = cos * mixed - coupling[k];
    coupling[k] = pivot;
    if (k + 1 < last) {
      bulge = sin * coupling[k + 1];
      coupling[k + 1] *= cos;
    }
  }
}
