import { BLANK, type Form, NEW_SWEEP } from "./form.js";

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

/** The first of these is what the playground opens on. */
export const SIMPLE = [
  preset(
    "Area under a power",
    { formula: "x^p", a: "0", b: "1", parameters: [{ name: "p", value: "2", min: "0", max: "5" }] },
    "The integral is 1/(p + 1). Drag the slider, or type a formula of your own.",
  ),
  preset(
    "Bell curve",
    {
      formula: "exp(-(x-m)^2/(2s^2))",
      a: "-inf",
      b: "inf",
      parameters: [
        { name: "m", value: "0", min: "-50", max: "50" },
        { name: "s", value: "1", min: "0.1", max: "5" },
      ],
    },
    "The integral is s √(2π), wherever the centre m is. Move m far out, and watch the two routines.",
  ),
  preset(
    "Damped wave",
    {
      formula: "exp(-x) cos(w x)",
      a: "0",
      b: "inf",
      parameters: [{ name: "w", value: "3", min: "0", max: "20" }],
    },
    "The integral is 1/(1 + w²). A faster wave needs more samples.",
  ),
];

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
    "The integral is √π. After it halves the range, qags sees only one half of the peak.",
  ),
  preset(
    "Three peaks, one very narrow",
    { formula: "sech(20(x-.2))+sech(400(x-.4))+sech(8000(x-.6))", a: "0", b: "1" },
    "The integral is 0.16349494. Zoom in on x = 0.6 to see that qags has no sample on the third peak.",
  ),
  preset(
    "Decay in nanoseconds",
    { formula: "exp(-t/1e-9)/1e-9", a: "0", b: "inf" },
    "The integral is 1. The decay is over before the first sample of qagi.",
  ),
  preset(
    "Jump near the midpoint",
    { formula: "x < 0.499 ? 1 : 0", a: "0", b: "1" },
    "The integral is 0.499. The jump lies between the last sample of qags and the end of its interval.",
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

export const SEVERAL = [
  preset(
    "Over a triangle",
    {
      formula: "x y",
      over: [
        { name: "x", from: "0", to: "1" },
        { name: "y", from: "0", to: "x" },
      ],
    },
    "The integral is 1/8. A limit may use the variables above it.",
  ),
  preset(
    "Bell over a disc, in LaTeX",
    {
      formula: String.raw`\int_{-1}^1 \int_{-\sqrt{1-x^2}}^{\sqrt{1-x^2}} e^{-x^2-y^2} \, dy \, dx`,
      over: [
        { name: "x", from: "-1", to: "1" },
        { name: "y", from: "-sqrt(1 - x^2)", to: "sqrt(1 - x^2)" },
      ],
    },
    "The integral is π (1 − 1/e). A pasted integral brings its own limits.",
  ),
];

export const SWEEPS = [
  preset(
    "Spectrum of a pulse",
    {
      formula: "cos(w x)",
      a: "-1",
      b: "1",
      parameters: [{ name: "w", value: "1", min: "0", max: "6pi", sweep: NEW_SWEEP }],
    },
    "The integral is 2 sin(w)/w, which the sweep draws between the ends of the slider.",
  ),
  preset(
    "Where a power diverges",
    {
      formula: "x^p",
      a: "0",
      b: "1",
      parameters: [{ name: "p", value: "-0.5", min: "-2", max: "2", sweep: { ...NEW_SWEEP, rows: "41" } }],
    },
    "The integral is 1/(p + 1) above p = −1. The other rows diverge, and are marked.",
  ),
];

export const PRESET_GROUPS = {
  "Start here": SIMPLE,
  "Harder integrals": PUBLISHED,
  "The classical routine is fooled": TRAPS,
  "Several variables": SEVERAL,
  Sweeps: SWEEPS,
};
