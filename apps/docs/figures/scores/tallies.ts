import { FAMILIES, type Score, type Scores, SOLVERS } from "./measured.js";

export const VERDICTS = ["right", "flagged", "wrong"] as const;

export const runsOf = ([right, flagged, wrong]: Score): number => right + flagged + wrong;

export const total = (scores: readonly Score[]): Score =>
  scores.reduce((sum, score) => [sum[0] + score[0], sum[1] + score[1], sum[2] + score[2]], [0, 0, 0]);

/** The scores of one solver, in each group that it takes. */
export const byGroup = (solver: number): Scores =>
  Object.fromEntries(
    Object.entries(FAMILIES).flatMap(([group, row]) => (row[solver] ? [[group, row[solver][0]]] : [])),
  );

const shared = Object.values(FAMILIES).filter((row) => row.length === SOLVERS.length);

/** The total of each solver, over the groups that all of them take. */
export const BY_SOLVER: Scores = Object.fromEntries(
  SOLVERS.map((solver, i) => [solver, total(shared.map((row) => row[i][0]))]),
);
