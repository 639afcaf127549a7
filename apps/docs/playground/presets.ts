import { BLANK, type Form } from "./form.js";

export interface Preset {
  readonly name: string;
  readonly note: string;
  readonly form: Form;
}

const preset = (name: string, fields: Partial<Form>, note: string): Preset => ({
  name,
  note,
  form: { ...BLANK, ...fields },
});

/** The examples published for three of the classical routines. */
export const PUBLISHED = [
  preset(
    "Oscillation and a square root",
    { formula: "x*sin(30x)/sqrt(1-(x/(2pi))^2)", a: "0", b: "2pi", relTol: "1e-4" },
    "The integrand swings ever wider, and has an infinite slope at 2π.",
  ),
  preset(
    "Logarithm times a sine",
    { formula: "x > 0 ? log(x) : 0", a: "0", b: "1", weight: "sin", omega: "10pi", relTol: "1e-4" },
    "qfour samples the limits, so the formula needs a value at 0.",
  ),
  preset(
    "Peak beside a pole",
    { formula: "1/(x^2+0.01^2)", a: "-1", b: "1", weight: "cauchy", pole: "0.5", relTol: "1e-4" },
    "A principal value, with a narrow peak at 0 and the pole at 1/2.",
  ),
];

/** The classical routine says `ok` for each of these, and is wrong. */
export const TRAPS = [
  preset(
    "Bell curve on a wide range",
    { formula: "exp(-x^2)", a: "-10000", b: "10000" },
    "The integral is √π. After its first bisection qags sees only one half of the peak.",
  ),
  preset(
    "Decay in nanoseconds",
    { formula: "exp(-t/1e-9)/1e-9", a: "0", b: "inf" },
    "The integral is 1. The decay is over before the first node of qagi.",
  ),
  preset(
    "Jump near the midpoint",
    { formula: "x < 0.499 ? 1 : 0", a: "0", b: "1" },
    "The integral is 0.499. The jump lies between the last node of qags and the end of its interval.",
  ),
  preset(
    "Almost a singularity",
    { formula: "1/sqrt(x+1e-10)", a: "0", b: "1" },
    "The integral is 1.9999800001. qags extrapolates as if the singularity were at 0.",
  ),
  preset(
    "Mean of a Cauchy distribution",
    { formula: "x/(pi*(1+x^2))", a: "-inf", b: "inf" },
    "The integral diverges. qagi adds f(x) to f(−x), and the two tails cancel.",
  ),
];

export const PRESET_GROUPS = { "Published examples": PUBLISHED, "QUADPACK is fooled": TRAPS };
