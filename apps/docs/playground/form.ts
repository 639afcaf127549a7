import type { Log, ProblemText, RangeText, SweepText, Weight } from "@quadkit/workbench";

export const WEIGHTS = {
  none: "none",
  cos: "cos ωx",
  sin: "sin ωx",
  cauchy: "1/(x − pole)",
  algebraic: "|x − a|^α |b − x|^β",
} satisfies Record<Weight["kind"] | "none", string>;

export const LOGARITHMS = {
  none: "none",
  left: "ln |x − a|",
  right: "ln |b − x|",
  both: "both",
} satisfies Record<Log, string>;

export const BLANK_TEXTS = {
  formula: "",
  a: "",
  b: "",
  omega: "1",
  pole: "0",
  alpha: "0",
  beta: "0",
  points: "",
  relTol: "",
  absTol: "",
  maxIntervals: "",
  scan: "",
  maxEvaluations: "",
  seed: "",
};

export type TextField = keyof typeof BLANK_TEXTS;

/** The options that are one text each, with the labels by which advice refers to them. */
export const LABELS = {
  points: "Break points",
  scan: "Scan points",
  relTol: "Relative tolerance",
  absTol: "Absolute tolerance",
  maxIntervals: "Most intervals",
  maxEvaluations: "Most evaluations",
  seed: "Seed",
} satisfies Partial<Record<TextField, string>>;

/** The library allows more, but a link should not be able to exhaust the memory of a phone. */
export const MOST_INTERVALS = 100_000;

export type Option = keyof typeof LABELS;
export const OPTIONS = Object.keys(LABELS) as Option[];

/** The options that only one kind of integral takes. */
export const FOR_ONE_VARIABLE: readonly Option[] = ["points", "scan", "maxIntervals"];
export const FOR_SEVERAL: readonly Option[] = ["maxEvaluations", "seed"];

export const SPACINGS = { even: "equal steps", log: "equal ratios", list: "a list" };

/** The values at which to sweep a parameter. Unless they are listed, they run between the ends of its slider. */
export type SweepForm = Record<"rows" | "list", string> & { spacing: keyof typeof SPACINGS };

export const NEW_SWEEP: SweepForm = { rows: "101", spacing: "even", list: "" };

/** A named number, and the ends of its slider. At most one of a form has a `sweep`. */
export type Parameter = Record<"name" | "value" | "min" | "max", string> & { sweep?: SweepForm };

export type Range = Record<keyof RangeText, string>;

/** Every input of the playground, as typed. */
export type Form = Record<TextField, string> & {
  /** The variables, outermost first. If there are any, they take the place of `a` and `b`. */
  over: readonly Range[];
  weight: keyof typeof WEIGHTS;
  log: Log;
  normal: boolean;
  parameters: readonly Parameter[];
};

export type Limits = Pick<Form, "a" | "b" | "over">;

export const BLANK: Form = {
  ...BLANK_TEXTS,
  over: [],
  weight: "none",
  log: "none",
  normal: false,
  parameters: [],
};

export const newParameter = (name: string): Parameter => ({ name, value: "1", min: "0", max: "10" });

/** A copy that shares nothing with a reactive form, and so can be edited or sent to a worker. */
export const copyOf = (form: Form): Form => JSON.parse(JSON.stringify(form));

export const filled = (text: string): string | undefined => text.trim() || undefined;

export function toProblemText(form: Form): ProblemText {
  const { formula, a, b, points } = form;
  const [scan, relTol, absTol, maxIntervals] = [form.scan, form.relTol, form.absTol, form.maxIntervals].map(
    filled,
  );
  const parameters = form.parameters
    .map(({ name, value }) => ({ name: name.trim(), value }))
    .filter(({ name }) => name !== "");
  return { formula, a, b, points, scan, weight: weightOf(form), relTol, absTol, maxIntervals, parameters };
}

export function toSweepText({ parameters }: Form): SweepText | undefined {
  const swept = parameters.find(({ name, sweep }) => sweep && filled(name));
  if (!swept?.sweep) return undefined;
  const { rows, spacing, list } = swept.sweep;
  const name = swept.name.trim();
  if (spacing === "list") return { name, list };
  return { name, from: swept.min, to: swept.max, count: rows, isLogarithmic: spacing === "log" };
}

function weightOf({ weight: kind, omega, pole, alpha, beta, log }: Form): Weight<string> | undefined {
  if (kind === "none") return undefined;
  if (kind === "cauchy") return { kind, pole };
  return kind === "algebraic" ? { kind, alpha, beta, log } : { kind, omega };
}
