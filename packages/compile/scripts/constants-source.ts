import type { Decimal } from "decimal.js";
import { economize, Precise } from "./economize.js";

const HEADER = `// biome-ignore-all format: the generator sets the layout
// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: the generator writes literals
// Written by scripts/generate.ts. Change that, then run \`pnpm generate\`.`;

/** Each range is a little wider than the reduction needs, since the reduction itself rounds. */
const EXP_REACH = 0.347;
const SINE_REACH = 0.786;
const ATAN_REACH = 0.415;
const ASIN_REACH = 0.5;
const LOG_REACH = 0.0056;

/** A tenth of the rounding of a double. */
const NEGLIGIBLE = 2 ** -53 / 10;

const alternating = (n: number): number => (n % 2 === 0 ? 1 : -1);
const fraction = (numerator: number, denominator: Decimal.Value): Decimal =>
  new Precise(numerator).div(denominator);
const factorial = (n: number): Decimal => (n === 0 ? new Precise(1) : factorial(n - 1).times(n));

/** The coefficient of x²ⁿ⁺¹ in asin x. */
const asinTerm = (n: number): Decimal =>
  factorial(2 * n)
    .div(factorial(n).pow(2).times(Precise.pow(4, n)))
    .div(2 * n + 1);

/** A series in r², which adds to its function the stated power of r, relative to the function's size. */
function evenSeries(term: (n: number) => Decimal, reach: number, power: number): number[] {
  return economize(term, 0, reach * reach, NEGLIGIBLE / reach ** power);
}

/** Doubles that sum to `value`. Each but the last is a whole multiple of 2 to the minus its entry in `bits`. */
function parts(value: Decimal, ...bits: number[]): number[] {
  if (bits.length === 0) return [value.toNumber()];
  const unit = Precise.pow(2, -bits[0]);
  const head = value.toNearest(unit);
  return [head.toNumber(), ...parts(value.minus(head), ...bits.slice(1))];
}

function withRelativeTail(value: Decimal): number[] {
  const head = value.toNearest(Precise.pow(2, -52));
  return [head.toNumber(), value.div(head).minus(1).toNumber()];
}

function declare(comment: string, name: string, values: readonly number[], perLine = 4): string {
  const lines = Array.from({ length: Math.ceil(values.length / perLine) }, (_, i) =>
    values.slice(i * perLine, (i + 1) * perLine),
  );
  return `/** ${comment} */\nexport const ${name} = [\n${lines.map((line) => `  ${line.join(", ")},\n`).join("")}];`;
}

export function constantsSource(): string {
  const ln2 = Precise.ln(2);
  const logarithms = Array.from({ length: 91 }, (_, i) => parts(fraction(128, 91 + i).ln(), 35));
  const powers = Array.from({ length: 128 }, (_, j) => withRelativeTail(Precise.pow(2, j / 128)));
  const blocks = [
    declare(
      "ln 2. The product of the first part and a whole number below 2¹⁸ is exact.",
      "LN2",
      parts(ln2, 35),
    ),
    declare("1 / ln 2.", "LOG2_E", parts(fraction(1, ln2), 25)),
    declare("1 / ln 10.", "LOG10_E", parts(fraction(1, Precise.ln(10)), 27)),
    declare("1 / 3.", "THIRD", parts(fraction(1, 3), 27)),
    declare(
      "π / 2. The products of the first two parts and a whole number below 2²⁰ are exact.",
      "HALF_PI",
      parts(Precise.acos(0), 32, 65),
    ),
    declare(
      "(cosh r − 1) / r² in powers of r², for |r| up to ½ ln 2.",
      "COSH_SERIES",
      evenSeries((n) => fraction(1, factorial(2 * n + 2)), EXP_REACH, 1),
    ),
    declare(
      "(sinh r − r) / r³ in powers of r², for |r| up to ½ ln 2.",
      "SINH_SERIES",
      evenSeries((n) => fraction(1, factorial(2 * n + 3)), EXP_REACH, 2),
    ),
    declare(
      "(eʳ − 1 − r) / r² in powers of r, for |r| up to ln 2 / 256.",
      "EXP_SERIES",
      economize(
        (n) => fraction(1, factorial(n + 2)),
        -EXP_REACH / 128,
        EXP_REACH / 128,
        NEGLIGIBLE / (EXP_REACH / 128) ** 2,
      ),
    ),
    declare(
      "2 to the j/128 for each j below 128, and the share of it that its rounding has lost.",
      "EXP_TABLE",
      powers.flat(),
    ),
    declare(
      "(sin r − r) / r³ in powers of r², for |r| up to π/4.",
      "SIN_SERIES",
      evenSeries((n) => fraction(-alternating(n), factorial(2 * n + 3)), SINE_REACH, 2.5),
    ),
    declare(
      "(cos r − 1 + r²/2) / r⁴ in powers of r², for |r| up to π/4.",
      "COS_SERIES",
      evenSeries((n) => fraction(alternating(n), factorial(2 * n + 4)), SINE_REACH, 4),
    ),
    declare(
      "(atan r − r) / r³ in powers of r², for |r| up to tan π/8.",
      "ATAN_SERIES",
      evenSeries((n) => fraction(-alternating(n), 2 * n + 3), ATAN_REACH, 2),
    ),
    declare(
      "(asin r − r) / r³ in powers of r², for |r| up to ½.",
      "ASIN_SERIES",
      evenSeries((n) => asinTerm(n + 1), ASIN_REACH, 2),
    ),
    declare(
      "(ln(1 + r) − r + r²/2) / r³ in powers of r, for |r| up to √2/256. A power magnifies its error.",
      "LOG_SERIES",
      economize((n) => fraction(alternating(n), n + 3), -LOG_REACH, LOG_REACH, 2 ** -51),
    ),
    declare(
      "ln(128 / j) for j from 91 to 181, each in two parts as `LN2` is.",
      "LOG_TABLE",
      logarithms.flat(),
    ),
  ];
  return `${[HEADER, ...blocks].join("\n\n")}\n`;
}
