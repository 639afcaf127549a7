import { BLANK, BLANK_TEXTS, type Form, LOGARITHMS, type TextField, WEIGHTS } from "./form.js";
import { PUBLISHED, SIMPLE } from "./presets.js";

/**
 * A link holds the fields that differ from `BLANK`, so changing `BLANK` would change what old links mean.
 * Version 1 has no `v`. Version 2 adds parameters, and can hold a blank form.
 */
const VERSION = "2";

/** What a link of version 1 with no field stands for: the example on which that release opened. */
const EMPTY_IN_VERSION_1 = PUBLISHED[0].form;

const TEXT_FIELDS = Object.keys(BLANK_TEXTS) as TextField[];
const FIELDS = [...TEXT_FIELDS, "weight", "log"] as const;

/** The form as the fragment of a URL, which a browser sends to no server. */
export function toFragment(form: Form): string {
  const changed = FIELDS.filter((name) => form[name] !== BLANK[name]).map((name) => [name, form[name]]);
  const parameters = form.parameters.flatMap(({ name, value, min, max }) =>
    Object.entries({ name, value, min, max }),
  );
  return `#${new URLSearchParams([["v", VERSION], ...changed, ...parameters])}`;
}

/** The form that an address stands for; none if its version is unknown, since a guess could be another integral. */
export function fromAddress(address: string): Form | undefined {
  const start = address.indexOf("#");
  if (start < 0) return SIMPLE[0].form;
  const given = new URLSearchParams(address.slice(start + 1));
  const version = given.get("v") ?? "1";
  if (version === "1") return FIELDS.some((name) => given.has(name)) ? readFields(given) : EMPTY_IN_VERSION_1;
  return version === VERSION ? { ...readFields(given), parameters: readParameters(given) } : undefined;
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
