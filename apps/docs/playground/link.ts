import { BLANK, BLANK_TEXTS, type Form, LOGARITHMS, type TextField, WEIGHTS } from "./form.js";
import { PUBLISHED, SIMPLE } from "./presets.js";

/**
 * A link holds the fields that differ from `BLANK`, so changing `BLANK` would change what old links mean.
 * Version 1 has no `v`. Version 2 adds parameters, and can hold a blank form. Version 3 adds the mode.
 */
const VERSION = "3";

/** What a link of version 1 with no field stands for: the example on which that release opened. */
const EMPTY_IN_VERSION_1 = PUBLISHED[0].form;

const TEXT_FIELDS = Object.keys(BLANK_TEXTS) as TextField[];
const FIELDS = [...TEXT_FIELDS, "weight", "log"] as const;

/** What is integrated: a formula, or a table of data. */
export type Mode = "formula" | "data";

export const pairsIn = (address: string): URLSearchParams => new URLSearchParams(/#(.*)/s.exec(address)?.[1]);
const versionOf = (address: string): string => pairsIn(address).get("v") ?? "1";

export const isKnown = (address: string): boolean => ["1", "2", VERSION].includes(versionOf(address));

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
  const changed = FIELDS.filter((name) => form[name] !== BLANK[name]).map((name) => [name, form[name]]);
  const parameters = form.parameters.flatMap(({ name, value, min, max }) =>
    Object.entries({ name, value, min, max }),
  );
  return [...changed, ...parameters];
}

export const toFragment = (form: Form): string => toLink("formula", toPairs(form));

/** The form that an address stands for; none if its version is unknown, since a guess could be another integral. */
export function fromAddress(address: string): Form | undefined {
  if (!address.includes("#")) return SIMPLE[0].form;
  if (!isKnown(address)) return undefined;
  const given = pairsIn(address);
  if (versionOf(address) === "1")
    return FIELDS.some((name) => given.has(name)) ? readFields(given) : EMPTY_IN_VERSION_1;
  return { ...readFields(given), parameters: readParameters(given) };
}

/** Takes only the names and choices that it knows. */
function readFields(given: URLSearchParams): Form {
  const form = {
    ...BLANK,
    weight: choice(WEIGHTS, given.get("weight")),
    log: choice(LOGARITHMS, given.get("log")),
  };
  for (const name of TEXT_FIELDS) form[name] = given.get(name) ?? BLANK[name];
  return form;
}

function readParameters(given: URLSearchParams): Form["parameters"] {
  const [values, mins, maxes] = ["value", "min", "max"].map((key) => given.getAll(key));
  return given
    .getAll("name")
    .map((name, i) => ({ name, value: values[i] ?? "", min: mins[i] ?? "", max: maxes[i] ?? "" }));
}

function choice<Key extends string>(choices: Record<Key, string>, given: string | null): Key | "none" {
  return (Object.keys(choices) as Key[]).find((key) => key === given) ?? "none";
}
