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

const BLANK_TEXTS = {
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

/** Every input of the playground, as typed. */
export type Form = Record<TextField, string> & { weight: keyof typeof WEIGHTS; log: Log };

export const BLANK: Form = { ...BLANK_TEXTS, weight: "none", log: "none" };

export function toProblemText(form: Form): ProblemText {
  const { formula, a, b, points } = form;
  const [relTol, absTol, maxIntervals] = [form.relTol, form.absTol, form.maxIntervals].map(
    (text) => text.trim() || undefined,
  );
  return { formula, a, b, points, weight: weightOf(form), relTol, absTol, maxIntervals };
}

function weightOf({ weight: kind, omega, pole, alpha, beta, log }: Form): Weight<string> | undefined {
  if (kind === "none") return undefined;
  if (kind === "cauchy") return { kind, pole };
  return kind === "algebraic" ? { kind, alpha, beta, log } : { kind, omega };
}

/** The form as the fragment of a URL, which a browser sends to no server. */
export function toFragment(form: Form): string {
  const changed = (Object.keys(BLANK) as (keyof Form)[]).filter((name) => form[name] !== BLANK[name]);
  return `#${new URLSearchParams(changed.map((name) => [name, form[name]]))}`;
}

/** The form that a fragment holds, if any. It takes only the names and choices that it knows. */
export function fromFragment(fragment: string): Form | undefined {
  const given = new URLSearchParams(fragment.replace(/^#/, ""));
  if (!Object.keys(BLANK).some((name) => given.has(name))) return undefined;
  const form = {
    ...BLANK,
    weight: choice(WEIGHTS, given.get("weight")),
    log: choice(LOGARITHMS, given.get("log")),
  };
  for (const name of Object.keys(BLANK_TEXTS) as TextField[]) form[name] = given.get(name) ?? BLANK[name];
  return form;
}

function choice<Key extends string>(choices: Record<Key, string>, given: string | null): Key | "none" {
  return (Object.keys(choices) as Key[]).find((key) => key === given) ?? "none";
}
