import type { Log, ProblemText, Weight } from "@quadkit/workbench";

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
};

export type TextField = keyof typeof BLANK_TEXTS;

/** The labels of the fields that advice refers to. */
export const LABELS = {
  points: "Break points",
  relTol: "Relative tolerance",
  absTol: "Absolute tolerance",
  maxIntervals: "Most intervals",
} satisfies Partial<Record<TextField, string>>;

/** The library allows more, but a link should not be able to exhaust the memory of a phone. */
export const MOST_INTERVALS = 100_000;

/** A named number, and the ends of its slider. */
export type Parameter = Record<"name" | "value" | "min" | "max", string>;

/** Every input of the playground, as typed. */
export type Form = Record<TextField, string> & {
  weight: keyof typeof WEIGHTS;
  log: Log;
  parameters: readonly Parameter[];
};

export const BLANK: Form = { ...BLANK_TEXTS, weight: "none", log: "none", parameters: [] };

export const newParameter = (name: string): Parameter => ({ name, value: "1", min: "0", max: "10" });

/** A copy that shares nothing with a reactive form, and so can be edited or sent to a worker. */
export const copyOf = (form: Form): Form => ({
  ...form,
  parameters: form.parameters.map((parameter) => ({ ...parameter })),
});

export function toProblemText(form: Form): ProblemText {
  const { formula, a, b, points } = form;
  const [relTol, absTol, maxIntervals] = [form.relTol, form.absTol, form.maxIntervals].map(
    (text) => text.trim() || undefined,
  );
  const parameters = form.parameters
    .map(({ name, value }) => ({ name: name.trim(), value }))
    .filter(({ name }) => name !== "");
  return { formula, a, b, points, weight: weightOf(form), relTol, absTol, maxIntervals, parameters };
}

function weightOf({ weight: kind, omega, pole, alpha, beta, log }: Form): Weight<string> | undefined {
  if (kind === "none") return undefined;
  if (kind === "cauchy") return { kind, pole };
  return kind === "algebraic" ? { kind, alpha, beta, log } : { kind, omega };
}
