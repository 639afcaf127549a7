import { NEW_SWEEP, newParameter, type Parameter, type Range, type SweepForm } from "../playground/form.js";

export const parameter = (name: string, value: string): Parameter => ({ ...newParameter(name), value });

export function swept(name: string, min: string, max: string, sweep: Partial<SweepForm> = {}): Parameter {
  return { name, value: max, min, max, sweep: { ...NEW_SWEEP, rows: "3", ...sweep } };
}

/** Ranges written as for `--over`. */
export const ranges = (...texts: string[]): Range[] =>
  texts.map((text) => text.split(/[=:]/)).map(([name, from, to]) => ({ name, from, to }));
