import { classicalMethod, type Problem, solve } from "@quadkit/workbench";

export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** The sum of the integrals between the `cuts`, which ascend, by the problem's own kind of routine. */
export function integrateInPieces(problem: Problem, cuts: readonly number[], absTol: number): Estimate {
  const { a, b } = problem;
  const stops = [a, ...(a < b ? cuts : [...cuts].reverse()), b];
  const tolerances = { absTol: absTol / stops.length, relTol: 1e-12, maxIntervals: 200 };
  const results = stops.slice(1).map((to, i) => {
    const piece = { ...restrict(problem, stops[i], to), tolerances };
    return solve(problem.method === "auto" ? piece : { ...piece, method: classicalMethod(piece) ?? "auto" });
  });
  return {
    value: results.reduce((sum, { value }) => sum + value, 0),
    error: results.reduce((sum, { error }) => sum + error, 0),
  };
}

/** An end-point weight belongs to the limits, so on a piece that lacks a limit its factor joins the integrand. */
function restrict(problem: Problem, from: number, to: number): Problem {
  const { integrand, a, b, weight } = problem;
  const points = problem.points.filter((x) => Math.min(from, to) < x && x < Math.max(from, to));
  const piece = { ...problem, a: from, b: to, points };
  if (weight?.kind !== "algebraic") return piece;

  const ends = [
    {
      at: a,
      power: weight.alpha,
      hasLog: weight.log === "left" || weight.log === "both",
      isKept: from === a,
    },
    { at: b, power: weight.beta, hasLog: weight.log === "right" || weight.log === "both", isKept: to === b },
  ];
  const lost = ends.filter(({ isKept }) => !isKept);
  const weighted = (x: number | ArrayLike<number>): number =>
    lost.reduce((y, { at, power, hasLog }) => {
      const distance = Math.abs(Number(x) - at);
      return y * distance ** power * (hasLog ? Math.log(distance) : 1);
    }, integrand(x));
  const [alpha, beta] = ends.map(({ isKept, power }) => (isKept ? power : 0));
  const [logsLeft, logsRight] = ends.map(({ isKept, hasLog }) => isKept && hasLog);
  const log = logsLeft ? (logsRight ? "both" : "left") : logsRight ? "right" : "none";
  return {
    ...piece,
    integrand: Object.assign(weighted, { backend: integrand.backend, with: integrand.with }),
    weight: { kind: "algebraic", alpha, beta, log },
  };
}
