import { caseFiles, readCases } from "./cases.js";
import { type ReliabilityFile, TOLERANCES } from "./reliability.js";
import { brief, label, type Report, type Request, select } from "./report.js";
import { type Retunable, retunable, SIDES, type Side, type Tuned } from "./retuned.js";
import { attempt, harmOf, type Run, sideOf, type Trial, type Witness } from "./witness.js";

/** The evaluations that one constant at one factor may be tried on. */
const BUDGET = 2_000_000;

type Row = Record<string, string | number>;

interface Candidate {
  readonly run: Run;
  readonly trial: Trial;
  /** The constants that have a say in it. */
  readonly used: ReadonlySet<string>;
  /** The evaluations of its family up to and with it. In this order, every family gets the same share of the budget. */
  readonly turn: number;
}

/** Replays the recorded witnesses. It has no target, since a better method is harder to harm. */
export async function constants(request: Request = {}): Promise<Report> {
  return review(await retunable(), readCases<Witness[]>("constants.json"), request);
}

/** Sets a record of witnesses beside the constants of a build, and on request searches for those that it lacks. */
export function review(build: Retunable, record: readonly Witness[], request: Request = {}): Report {
  const recorded = record.map((each) => ({ ...each, constant: presentName(build, each.constant) }));
  const tunedBy = new Map(build.constants.map((tuned) => [tuned.name, tuned]));
  const names = new Set([...tunedBy.keys(), ...recorded.map(({ constant }) => constant)]);
  const files = request.cases ?? [...caseFiles("reliability"), "corners.json", "written.json"];
  let candidates: Candidate[] | undefined;
  const [holding, spent, lacking, gone]: Row[][] = [[], [], [], []];
  const details: string[] = [];

  for (const constant of select([...names], request, (name) => [name, ...name.split(":")])) {
    const tuned = tunedBy.get(constant);
    if (tuned === undefined) {
      gone.push({ constant });
      continue;
    }
    for (const side of SIDES) {
      const rows = recorded
        .filter((each) => each.constant === constant && sideOf(each) === side)
        .map((each) => replay(build, each));
      for (const row of rows) (row.harm === "none" ? spent : holding).push(row);
      if (rows.some(({ harm }) => harm !== "none")) continue;

      const claimed = tuned.sides.includes(side);
      if (request.cases || (request.search && claimed)) {
        candidates ??= candidatesIn(files, build);
        const found = search(build, tuned, side, candidates);
        if (found) {
          holding.push(replay(build, found));
          details.push(JSON.stringify(found));
          continue;
        }
      }
      // "No harm seen" excuses one side, but a constant that does none on either has no reason to exist.
      if (claimed || tuned.sides.length === 0) lacking.push({ constant, side });
    }
  }
  const tables = [
    { title: "witnesses that show harm", rows: holding },
    { title: "witnesses that no longer show anything", rows: spent },
    { title: "sides of constants with no witness", rows: lacking },
    { title: "recorded constants that no longer exist", rows: gone },
  ];
  return {
    tables: tables.filter(({ rows }) => rows.length > 0),
    details,
    summary: tables.map(({ title, rows }) => `${title}: ${rows.length}`).join("; "),
    missed: [],
  };
}

/** A recorded constant is followed into another file, if only one has its name. */
function presentName({ constants }: Retunable, recorded: string): string {
  const namesakes = constants.filter(({ name }) => name.split(":")[1] === recorded.split(":")[1]);
  return namesakes.length === 1 ? namesakes[0].name : recorded;
}

/** What a witness shows now, which may be another harm than the recorded one. */
function replay(build: Retunable, witness: Witness): Row {
  const { constant, factor, f, relTol } = witness;
  const before = attempt(build.shipped, witness);
  const after = attempt(build.scaled(constant, factor), witness);
  return {
    constant,
    side: sideOf(witness),
    factor: brief(factor),
    harm: harmOf(before, after) ?? "none",
    verdict: `${before.verdict} to ${after.verdict}`,
    evaluations: `${before.evaluations} to ${after.evaluations}`,
    f: label(f),
    relTol,
  };
}

function candidatesIn(files: readonly string[], build: Retunable): Candidate[] {
  const used = new Set<string>();
  const watched = build.watched(used);
  const spent = new Map<string, number>();
  const candidates: Candidate[] = [];
  for (const { family, group: _, ...integral } of files.flatMap(
    (file) => readCases<ReliabilityFile>(file).cases,
  )) {
    for (const relTol of TOLERANCES) {
      const run = { ...integral, relTol };
      used.clear();
      const trial = attempt(watched, run);
      const turn = (spent.get(family) ?? 0) + trial.evaluations;
      spent.set(family, turn);
      if (trial.verdict !== "wrong") candidates.push({ run, trial, used: new Set(used), turn });
    }
  }
  return candidates.sort((p, q) => p.turn - q.turn);
}

/** At the smallest step that shows any harm: the first run whose verdict is worse, or else the one whose cost rises most. */
function search(
  build: Retunable,
  { name, value }: Tuned,
  side: Side,
  candidates: readonly Candidate[],
): Witness | undefined {
  const users = candidates.filter(({ used }) => used.has(name));
  // One that only goes into another constant is used by no run.
  const relevant = users.length > 0 ? users : candidates;
  for (const step of stepsFor(value)) {
    const factor = side === "Lower" ? 1 / step : step;
    // A small share means nothing once it is the whole.
    if (step > 4 && value < 1 && factor * value >= 1) break;
    const library = build.scaled(name, factor);
    let dearest: Witness | undefined;
    let [spent, steepest] = [0, 0];
    for (const { run, trial } of relevant) {
      const changed = attempt(library, run);
      const harm = harmOf(trial, changed);
      const witness = harm && { constant: name, factor, harm, ...run };
      if (witness && harm !== "dearer") return witness;
      const rise = changed.evaluations / trial.evaluations;
      if (witness && rise > steepest) [dearest, steepest] = [witness, rise];
      spent += changed.evaluations;
      if (spent > BUDGET) break;
    }
    if (dearest) return dearest;
  }
  return undefined;
}

/** A threshold that is an order of magnitude moves by orders of magnitude. */
function stepsFor(value: number): number[] {
  const decades = Math.abs(Math.log10(value));
  return decades >= 20 ? [1e3, 1e15] : decades >= 3 ? [2, 30, 1000] : [2, 4];
}
