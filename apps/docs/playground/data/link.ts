// The settings for data ride in a link under keys of their own.
import { INTERPOLATIONS } from "@quadkit/workbench";
import { fromAddress, pairsIn, toLink, toPairs } from "../link.js";
import { CHOICES, type DataForm, SWITCHES, TEXTS } from "./form.js";

export const PREFIX = "data.";
export const TABLE = "table";

export const tableIdIn = (address: string): string | undefined =>
  pairsIn(address).get(PREFIX + TABLE) ?? undefined;

/** The settings of `form`, for a link. The rows are never part of it, but only their id in this browser. */
export function toDataPairs(form: DataForm, tableId?: string): string[][] {
  const settings = Object.entries(form.settings).flatMap(([name, value]) =>
    value ? [[name, String(value)]] : [],
  );
  const own = [...toPairs(form.problem), ["interpolation", form.interpolation], ...settings];
  if (tableId) own.push([TABLE, tableId]);
  return own.map(([key, value]) => [PREFIX + key, value]);
}

/** Takes only the names and choices that it knows. */
export function dataFormIn(address: string): DataForm | undefined {
  const own = [...pairsIn(address)]
    .filter(([key]) => key.startsWith(PREFIX))
    .map(([key, value]) => [key.slice(PREFIX.length), value]);
  const problem = own.length > 0 ? fromAddress(toLink("formula", own)) : undefined;
  if (!problem) return undefined;
  const given = new URLSearchParams(own);
  const settings = [
    ...TEXTS.map((name) => [name, given.get(name)]),
    ...SWITCHES.map((name) => [name, given.get(name) === "true"]),
    ...Object.entries(CHOICES).map(([name, choices]) => [
      name,
      choices.find((each) => each === given.get(name)),
    ]),
  ];
  return {
    problem,
    settings: Object.fromEntries(settings.filter(([, value]) => value)),
    interpolation: INTERPOLATIONS.find((each) => each === given.get("interpolation")) ?? "linear",
  };
}
