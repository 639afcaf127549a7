// Leibniz's series π = 4 − 4/3 + 4/5 − … needs a trillion terms for twelve digits. Wynn's ε needs about twenty.
import { EpsilonTable } from "@quadkit/extrapolation";

const table = new EpsilonTable();
let sum = 0;
let terms = 0;
let limit;
do {
  sum += (4 * (-1) ** terms) / (2 * terms + 1);
  terms++;
  limit = table.add(sum);
} while (limit.error > 1e-12);

console.log(`sum of ${terms} terms: ${sum}`);
console.log(`extrapolated: ${limit.value} ± ${limit.error.toExponential(1)}`);
