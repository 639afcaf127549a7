/** What the command line asks of a benchmark. */
export interface Request {
  /** Routines, groups, families or names to keep; all if absent. */
  only?: readonly string[];
  /** Case files to read in place of the benchmark's own. */
  cases?: readonly string[];
  /** Whether `constants` looks for the witnesses that its record lacks. */
  search?: boolean;
  /** For drawn cases: how many of each family, and the seed of the draws. */
  count?: number;
  seed?: number;
  /** The path of a build to score in place of the workspace's. */
  library?: string;
}

export type Table = Record<string, string | number>[] | Record<string, Record<string, string | number>>;

/** What a benchmark found. Benchmarks print nothing themselves, so tests can run them. */
export interface Report {
  tables: { title: string; rows: Table }[];
  /** One line for each case that did not come out right. */
  details: string[];
  summary: string;
  /** The targets that were missed. */
  missed: string[];
}

/** The items that go by one of the requested names. Selecting nothing is a mistake, not a pass. */
export function select<Item>(
  items: readonly Item[],
  { only }: Request,
  names: (item: Item) => string[],
): Item[] {
  const selected = items.filter((item) => !only || names(item).some((name) => only.includes(name)));
  if (selected.length === 0) throw new RangeError(`no case goes by the name ${only?.join(" or ")}`);
  return selected;
}

/** The targets, each with whether it is met, reduced to those that are not. */
export function unmet(targets: Record<string, boolean>): string[] {
  return Object.keys(targets).filter((target) => !targets[target]);
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Three significant digits. */
export function brief(value: number): number {
  return Number(value.toPrecision(3));
}

/** A formula, cut to fit a column. */
export function label(formula: string): string {
  return formula.slice(0, 40);
}
