import {
  BLANK,
  BLANK_TEXTS,
  type Form,
  LOGARITHMS,
  NEW_SWEEP,
  type Parameter,
  SPACINGS,
  type TextField,
  WEIGHTS,
} from "./form.js";
import { PUBLISHED, SIMPLE } from "./presets.js";

/**
 * A link holds the fields that differ from `BLANK`, so changing `BLANK` would change what old links mean.
 * Version 1 has no `v`. Version 2 adds parameters, and can hold a blank form. Version 3 adds the mode, several
 * variables, sweeps and their options.
 */
export const VERSION = "3";

/** What a link of version 1 with no field stands for: the example on which that release opened. */
const EMPTY_IN_VERSION_1 = PUBLISHED[0].form;

const TEXT_FIELDS = Object.keys(BLANK_TEXTS) as TextField[];
const FIELDS = [...TEXT_FIELDS, "weight", "log", "normal"] as const;

/** The keys that come once for each variable, and for each parameter. */
export const RANGE_KEYS = ["over", "from", "to"];
export const PARAMETER_KEYS = ["name", "value", "min", "max"];

/** The keys of each old version. It ignored any other, and so must we. */
const KEYS_OF_1 = "formula a b omega pole alpha beta points relTol absTol maxIntervals weight log".split(" ");
const OLD_KEYS = new Map([
  ["1", KEYS_OF_1],
  ["2", [...KEYS_OF_1, ...PARAMETER_KEYS]],
]);

/** What is integrated: a formula, or a table of data. */
export type Mode = "formula" | "data";

export const pairsIn = (address: string): URLSearchParams => new URLSearchParams(/#(.*)/s.exec(address)?.[1]);
export const versionOf = (address: string): string => pairsIn(address).get("v") ?? "1";

export const isKnown = (address: string): boolean =>
  [...OLD_KEYS.keys(), VERSION].includes(versionOf(address));

/** Before version 3, a link for data was known by its keys. */
export function modeOf(address: string): Mode {
  const given = pairsIn(address);
  const hasDataKeys = [...given.keys()].some((key) => key.startsWith("data."));
  const isForData = versionOf(address) === VERSION ? given.get("mode") === "data" : hasDataKeys;
  return isKnown(address) && isForData ? "data" : "formula";
}

/** A link as the fragment of a URL, which a browser sends to no server. */
export function toLink(mode: Mode, pairs: string[][]): string {
  return `#${new URLSearchParams([["v", VERSION], ...(mode === "data" ? [["mode", mode]] : []), ...pairs])}`;
}

export function toPairs(form: Form): string[][] {
  const changed = FIELDS.filter((name) => form[name] !== BLANK[name]).map((name) => [
    name,
    String(form[name]),
  ]);
  const ranges = form.over.flatMap(({ name, from, to }) => Object.entries({ over: name, from, to }));
  const parameters = form.parameters.flatMap(({ name, value, min, max }) =>
    Object.entries({ name, value, min, max }),
  );
  const swept = form.parameters.find(({ sweep }) => sweep);
  const sweep = swept ? Object.entries({ sweep: swept.name, ...swept.sweep }) : [];
  return [...changed, ...ranges, ...parameters, ...sweep];
}

export const toFragment = (form: Form): string => toLink("formula", toPairs(form));

/** The form that an address stands for; none if its version is unknown, since a guess could be another integral. */
export function fromAddress(address: string): Form | undefined {
  if (!address.includes("#")) return SIMPLE[0].form;
  if (!isKnown(address)) return undefined;
  const version = versionOf(address);
  const pairs = [...pairsIn(address)].filter(([key]) => OLD_KEYS.get(version)?.includes(key) ?? true);
  return version === "1" && pairs.length === 0 ? EMPTY_IN_VERSION_1 : readForm(new URLSearchParams(pairs));
}

/** Takes only the names and choices that it knows. */
function readForm(given: URLSearchParams): Form {
  const form: Form = {
    ...BLANK,
    over: readRows(given, RANGE_KEYS).map(([name, from, to]) => ({ name, from, to })),
    weight: choice(WEIGHTS, given.get("weight")) ?? "none",
    log: choice(LOGARITHMS, given.get("log")) ?? "none",
    normal: given.get("normal") === "true",
    parameters: readParameters(given),
  };
  for (const name of TEXT_FIELDS) form[name] = given.get(name) ?? BLANK[name];
  return form;
}

function readParameters(given: URLSearchParams): Parameter[] {
  const parameters = readRows(given, PARAMETER_KEYS).map(
    ([name, value, min, max]): Parameter => ({ name, value, min, max }),
  );
  const swept = parameters.find(({ name }) => name === given.get("sweep"));
  if (swept) {
    swept.sweep = {
      rows: given.get("rows") ?? NEW_SWEEP.rows,
      spacing: choice(SPACINGS, given.get("spacing")) ?? NEW_SWEEP.spacing,
      list: given.get("list") ?? NEW_SWEEP.list,
    };
  }
  return parameters;
}

/** The values of repeated keys, with a row for each of the first key's. */
function readRows(given: URLSearchParams, keys: readonly string[]): string[][] {
  const columns = keys.map((key) => given.getAll(key));
  return columns[0].map((_, i) => columns.map((column) => column[i] ?? ""));
}

function choice<Key extends string>(choices: Record<Key, string>, given: string | null): Key | undefined {
  return (Object.keys(choices) as Key[]).find((key) => key === given);
}
