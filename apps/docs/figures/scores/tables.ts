import { counted } from "../numbers.js";
import { CUBATURE, FAMILIES, FURTHER, PUBLISHED, type Scores, SOLVERS } from "./measured.js";
import { BY_SOLVER, byGroup, total, VERDICTS } from "./tallies.js";

type Row = readonly (string | number)[];

function markdown(header: Row, rows: readonly Row[]): string {
  const alignment = header.map((_, i) => (i === 0 ? "---" : "--:"));
  const written = (cell: string | number): string => (typeof cell === "number" ? counted(cell) : cell);
  return [header, alignment, ...rows].map((row) => `| ${row.map(written).join(" | ")} |`).join("\n");
}

const verdicts = (subject: string, scores: Scores): string =>
  markdown(
    [subject, ...VERDICTS],
    Object.entries(scores).map(([name, score]) => [name, ...score]),
  );

const withTotal = (scores: Scores): Scores => ({ ...scores, "**total**": total(Object.values(scores)) });

/** Markdown, by the name that a page asks for it with. */
export const TABLES: Readonly<Record<string, string>> = {
  published: verdicts("source", withTotal(PUBLISHED)),
  solvers: verdicts("method", BY_SOLVER),
  ...Object.fromEntries(SOLVERS.map((solver, i) => [solver, verdicts(solver, withTotal(byGroup(i)))])),
  evaluations: markdown(
    ["group", ...SOLVERS],
    Object.entries(FAMILIES).map(([group, row]) => [group, ...SOLVERS.map((_, i) => row[i]?.[1] ?? "–")]),
  ),
  further: verdicts("set", withTotal(FURTHER)),
  cubature: verdicts("cubature", CUBATURE),
};
