import {
  BLANK,
  type Form,
  filled,
  LABELS,
  type Limits,
  LOGARITHMS,
  OPTIONS,
  type Parameter,
  WEIGHTS,
} from "./form.js";

/** All of a form but its formula and its limits. These were set for one formula, and do not pass to the next. */
export type Settings = Omit<Form, "formula" | keyof Limits>;

export const settingsOf = ({ formula: _, a: _a, b: _b, over: _over, ...settings }: Form): Settings =>
  settings;

export const NO_SETTINGS = settingsOf(BLANK);

/**
 * Whether an edit makes another formula, and does not only change this one.
 *
 * @param wasSelected Whether all of the old text was selected.
 */
export function isReplacement(before: string, after: string, wasSelected: boolean): boolean {
  const [old, fresh] = [before.trim(), after.trim()];
  // One character may be the first of a new formula, though it is all of the old one.
  if (old === "" || (old === fresh && old.length > 1)) return false;
  return wasSelected || (old[0] !== fresh[0] && old.at(-1) !== fresh.at(-1) && !fresh.includes(old));
}

/** The settings of `current`, and those of `earlier` wherever it has none. */
export function merge(current: Settings, earlier: Settings): Settings {
  const { weight, omega, pole, alpha, beta, log } = current.weight === "none" ? earlier : current;
  const options = Object.fromEntries(OPTIONS.map((name) => [name, filled(current[name]) ?? earlier[name]]));
  return {
    ...current,
    ...options,
    ...{ weight, omega, pole, alpha, beta, log },
    normal: current.normal || earlier.normal,
    parameters: withParameters(current.parameters, earlier.parameters),
  };
}

/** The earlier ones go first, since the others may use them. A name is not given twice, nor a second sweep. */
export function withParameters(current: readonly Parameter[], earlier: readonly Parameter[]): Parameter[] {
  const hasSweep = current.some(({ sweep }) => sweep);
  const missing = earlier.filter(({ name }) => current.every((each) => each.name.trim() !== name.trim()));
  return [
    ...missing.map(({ sweep, ...rest }) => (sweep && !hasSweep ? { ...rest, sweep } : rest)),
    ...current,
  ];
}

/** Each option that is set, in a few words. */
export function describeOptions(settings: Settings): string[] {
  return [
    ...(settings.weight === "none"
      ? []
      : [`weight ${WEIGHTS[settings.weight]} with ${describeWeight(settings)}`]),
    ...(settings.normal ? ["normal density"] : []),
    ...OPTIONS.flatMap((name) =>
      filled(settings[name]) ? `${LABELS[name].toLowerCase()} ${settings[name]}` : [],
    ),
  ];
}

export const describeParameters = (parameters: readonly Parameter[]): string[] =>
  parameters.flatMap(({ name, value, sweep }) =>
    filled(name) ? `${name} = ${value}${sweep ? " and its sweep" : ""}` : [],
  );

function describeWeight({ weight, omega, pole, alpha, beta, log }: Settings): string {
  if (weight === "cauchy") return `the pole at ${pole}`;
  if (weight !== "algebraic") return `ω = ${omega}`;
  return `α = ${alpha}, β = ${beta}${log === "none" ? "" : `, logarithm ${LOGARITHMS[log]}`}`;
}
