import { INTERPOLATIONS } from "@quadkit/workbench";
import { CHOICES, SWITCHES, TEXTS } from "./data/form.js";
import { PREFIX, TABLE } from "./data/link.js";
import { BLANK_TEXTS, LOGARITHMS, SPACINGS, WEIGHTS } from "./form.js";
import { isKnown, modeOf, PARAMETER_KEYS, pairsIn, RANGE_KEYS, VERSION, versionOf } from "./link.js";

/** Why a link is not opened. A guess at what it means could be another integral. */
export type LinkFault = "later" | "damaged";

/** A key, with its values if it cannot hold just any text. */
type Key = readonly [name: string, choices?: readonly string[]];

const BOOLEANS = ["true", "false"];
const forTexts = (names: readonly string[]): Key[] => names.map((name) => [name]);

const OF_FORMULA: Key[] = [
  ...forTexts([...Object.keys(BLANK_TEXTS), ...RANGE_KEYS, ...PARAMETER_KEYS, "sweep", "rows", "list"]),
  ["weight", Object.keys(WEIGHTS)],
  ["log", Object.keys(LOGARITHMS)],
  ["spacing", Object.keys(SPACINGS)],
  ["normal", BOOLEANS],
];

const OF_DATA: Key[] = [
  ...OF_FORMULA,
  ...forTexts([...TEXTS, TABLE]),
  ...SWITCHES.map((name): Key => [name, BOOLEANS]),
  ...Object.entries(CHOICES),
  ["interpolation", INTERPOLATIONS],
];

export function faultOf(address: string): LinkFault | undefined {
  const version = versionOf(address);
  if (!isKnown(address))
    return /^\d+$/.test(version) && Number(version) > Number(VERSION) ? "later" : "damaged";
  if (version === VERSION) return isIntact(address) ? undefined : "damaged";
  // The old versions ignored what they did not know. But text with no pair in it, as when "=" is escaped, is no link.
  return /^[^#]*#[^=]+$/.test(address) ? "damaged" : undefined;
}

/** Whether every key and choice is known, and every row is whole. */
function isIntact(address: string): boolean {
  const mode = modeOf(address);
  const own = mode === "data" ? OF_DATA.map(([name, choices]): Key => [PREFIX + name, choices]) : OF_FORMULA;
  const keys: Key[] = [["v", [VERSION]], ["mode", [mode]], ...own];
  const given = pairsIn(address);
  const isWhole = (row: readonly string[]) => new Set(row.map((key) => given.getAll(key).length)).size === 1;
  return (
    [...given].every(([key, value]) =>
      keys.some(([name, choices]) => name === key && (choices?.includes(value) ?? true)),
    ) &&
    [RANGE_KEYS, PARAMETER_KEYS].every(isWhole) &&
    given.getAll("sweep").every((name) => given.getAll("name").includes(name))
  );
}
