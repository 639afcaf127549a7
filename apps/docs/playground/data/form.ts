import {
  DATE_ORDERS,
  DECIMALS,
  DELIMITERS,
  type FileSettings,
  type Interpolation,
  TIME_UNITS,
} from "@quadkit/workbench";
import { BLANK, copyOf, type Form, toProblemText, WEIGHTS } from "../form.js";

export const SETTING_LABELS = {
  x: "Column x",
  y: "Column y",
  by: "Group by",
  block: "Table",
  step: "Step of x",
  timeUnit: "Unit of time",
  skip: "Lines to skip",
  delimiter: "Delimiter",
  decimal: "Decimal mark",
  dateOrder: "Date order",
  skipMissing: "Skip incomplete rows",
  omitGaps: "Leave gaps out",
  ragged: "Allow ragged rows",
  sort: "Sort by x",
} satisfies Record<keyof FileSettings, string>;

export const ROLES = ["x", "y", "by"] as const;
export const TEXTS = [...ROLES, "block", "step", "skip"] as const;
export const SWITCHES = ["skipMissing", "omitGaps", "ragged", "sort"] as const;
export const CHOICES = {
  timeUnit: TIME_UNITS,
  delimiter: DELIMITERS,
  decimal: DECIMALS,
  dateOrder: DATE_ORDERS,
};

export type Settings = { -readonly [Name in keyof FileSettings]: FileSettings[Name] };

/** The inputs for data. Of `problem`, only the limits and the weight count. */
export interface DataForm {
  problem: Form;
  settings: Settings;
  interpolation: Interpolation;
}

export const blankDataForm = (): DataForm => ({
  problem: { ...BLANK },
  settings: {},
  interpolation: "linear",
});

/** A copy that shares nothing with a reactive form. */
export const copyOfDataForm = ({ problem, settings, interpolation }: DataForm): DataForm => ({
  problem: copyOf(problem),
  settings: { ...settings },
  interpolation,
});

/** Everything that is set and bears on the answer, by the label of its field. */
export function listSettings({ problem, settings, interpolation }: DataForm): string[] {
  const { a, b, weight } = toProblemText(problem);
  const labelled: (readonly [string, string | boolean | undefined])[] = [
    ...Object.entries(SETTING_LABELS).map(
      ([name, label]) => [label, settings[name as keyof Settings]] as const,
    ),
    ["From a", a],
    ["To b", b],
    ["Interpolation", interpolation !== "linear" && interpolation],
    ["Weight", weight && WEIGHTS[weight.kind]],
  ];
  return labelled.flatMap(([label, value]) => {
    if (typeof value !== "string") return value ? [label] : [];
    return value.trim() ? [`${label}: ${value.trim()}`] : [];
  });
}
