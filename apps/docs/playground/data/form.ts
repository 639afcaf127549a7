import { DATE_ORDERS, DECIMALS, DELIMITERS, type FileSettings, type Interpolation } from "@quadkit/workbench";
import { BLANK, type Form } from "../form.js";

export const SETTING_LABELS = {
  x: "Column x",
  y: "Column y",
  skip: "Lines to skip",
  delimiter: "Delimiter",
  decimal: "Decimal mark",
  dateOrder: "Date order",
  skipMissing: "Skip incomplete rows",
  ragged: "Allow ragged rows",
  sort: "Sort by x",
} satisfies Record<keyof FileSettings, string>;

export const CHOICES = { delimiter: DELIMITERS, decimal: DECIMALS, dateOrder: DATE_ORDERS };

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
