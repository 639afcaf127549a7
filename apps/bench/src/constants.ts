import * as shipped from "quadkit";
import { caseFiles, readCases } from "./cases.js";
import { type ReliabilityFile, TOLERANCES } from "./reliability.js";
import { label, type Report, type Request, select } from "./report.js";
import { type Retunable, retunable, SIDES, type Side, type Tuned } from "./retuned.js";
import { attempt, type Harm, harmOf, type Run, sideOf, type Trial, type Witness } from "./witness.js";

/** The evaluations that one constant at one factor may be tried on. */
const BUDGET = 2_000_000;

interface Candidate {
  readonly run: Run;
  readonly trial: Trial;
  /** The constants that have a say in it. */
  readonly used: ReadonlySet<string>;
  /** The evaluations of its family up to and with it. In this order, every family gets the same share of the budget. */
  readonly turn: number;
}

/**
 * Finds, for each side of each tuned constant, a run that the change makes worse. A recorded witness that still holds
 * saves the search, unless case files are named.
 */
export async function constants(request: Request = {}): Promise<Report> {
  const build = await retunable();
  const chosen = select(build.constants, request, ({ name }) => [name, ...name.split(":")]);
  const recorded = request.cases ? [] : readCases<Witness[]>("constants.json");
  const files = request.cases ?? [...caseFiles("reliability"), "corners.json", "written.json"];
  let candidates: Candidate[] | undefined;
  const rows: Record<string, string | number>[] = [];
  const details: string[] = [];
  const missed: string[] = [];

  for (const tuned of chosen) {
    for (const side of SIDES) {
      let witness = recorded.find(
        (each) => each.constant === tuned.name && sideOf(each) === side && replay(build, each) === each.harm,
      );
      const claimed = tuned.sides.includes(side);
      if (witness === undefined && (claimed || request.cases)) {
        candidates ??= candidatesIn(files, build);
        witness = search(build, tuned, side, candidates);
        if (witness) details.push(JSON.stringify(witness));
        else if (claimed) missed.push(`${tuned.name} ${side.toLowerCase()}`);
      }
      rows.push({ constant: tuned.name, side, ...(witness ? describe(build, witness) : { harm: "none" }) });
    }
  }
  const witnessed = rows.filter(({ harm }) => harm !== "none").length;
  return {
    tables: [{ title: "a run that each change makes worse", rows }],
    details,
    summary: `${chosen.length} tuned constants, with a witness on ${witnessed} of ${rows.length} sides`,
    missed,
  };
}

/** The harm that a witness shows now. */
export function replay(build: Retunable, witness: Witness): Harm | undefined {
  return harmOf(attempt(shipped, witness), attempt(build.scaled(witness.constant, witness.factor), witness));
}

function describe(build: Retunable, witness: Witness) {
  const { constant, factor, harm, f, relTol } = witness;
  const costs = [shipped, build.scaled(constant, factor)].map((each) => attempt(each, witness).evaluations);
  return { factor, harm, evaluations: costs.join(" to "), f: label(f), relTol };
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
