import { qag, qags, qawf, qng, quad } from "quadkit";
import { expect, it } from "vitest";

// Each cause of the classical routines is tested by following its cures.

const { abs, cos, exp, log, sin, sqrt, E, PI } = Math;
const COSINE = { kind: "cos", omega: 1 };

/** The diagnosis, with its cures by kind. */
function diagnosed({ diagnosis }, cause, kinds) {
  expect([diagnosis.cause, diagnosis.cures.map(({ kind }) => kind)]).toEqual([cause, kinds]);
  const routines = diagnosis.cures.flatMap(({ routines = [] }) =>
    routines.map((name) => ({ qags, quad })[name]),
  );
  return { ...diagnosis, routines };
}

function expectSum(results, exact, tolerance = 1e-8 * abs(exact)) {
  expect(results.map(({ status }) => status)).toEqual(results.map(() => "ok"));
  expect(abs(results.reduce((sum, { value }) => sum + value, -exact))).toBeLessThanOrEqual(tolerance);
}

it("out of intervals: more of them, a split, or quad", () => {
  const kink = (x) => abs(x - 0.3125);
  const exact = (0.3125 ** 2 + 0.6875 ** 2) / 2;
  const options = { maxIntervals: 4 };
  const cures = ["raise-max-intervals", "split-range", "other-routine"];
  const { where, count, routines } = diagnosed(qags(kink, 0, 1, options), "out-of-intervals", cures);
  expectSum([qags(kink, 0, 1, { maxIntervals: 10 * count })], exact);
  expectSum([qags(kink, 0, where, options), qags(kink, where, 1, options)], exact);
  expectSum([routines[0](kink, 0, 1)], exact);
});

it("out of evaluations: either routine that qng names", () => {
  const { routines } = diagnosed(qng(sqrt, 0, 1), "out-of-evaluations", ["other-routine"]);
  expect(routines).toEqual([qags, quad]);
  for (const routine of routines) expectSum([routine(sqrt, 0, 1)], 2 / 3);
});

it("rounding: either tolerance", () => {
  const result = qags(exp, 0, 1, { relTol: 1e-17 });
  diagnosed(result, "rounding", ["loosen-rel-tol", "give-abs-tol"]);
  expectSum([qags(exp, 0, 1, { relTol: result.error })], E - 1);
  expectSum([qags(exp, 0, 1, { relTol: 1e-17, absTol: result.error })], E - 1);
});

it("a singular point: a split, or quad", () => {
  const f = (x) => (x === 1 / 3 ? 0 : abs(x - 1 / 3) ** -0.5);
  const exact = 2 * (sqrt(1 / 3) + sqrt(2 / 3));
  const { where, routines } = diagnosed(qag(f, 0, 1), "singular-point", ["split-range", "other-routine"]);
  expectSum([qags(f, 0, where), qags(f, where, 1)], exact);
  expectSum([routines[0](f, 0, 1)], exact);
});

it("stalled extrapolation: a looser tolerance, or quad", () => {
  const f = (x) => x ** -0.95 * log(x);
  const result = qags(f, 0, 1, { relTol: 1e-13 });
  const { routines } = diagnosed(result, "stalled-extrapolation", ["loosen-rel-tol", "other-routine"]);
  expectSum([qags(f, 0, 1, { relTol: result.error })], -400, 400 * result.error);
  expectSum([routines[0](f, 0, 1, { relTol: 1e-13 })], -400);
});

it("slow or divergent: quad tells which, at the same place", () => {
  const f = (x) => x ** -1.5;
  const { stretch, routines } = diagnosed(qags(f, 0, 1), "slow-or-divergent", [
    "check-formula",
    "other-routine",
  ]);
  const { diagnosis } = routines[0](f, 0, 1, { onFailure: "return" });
  expect(diagnosis).toMatchObject({ cause: "power-law", where: stretch[0] });
});

it("no value at a sample: a value, a split, or quad", () => {
  const f = (x) => sin(x) / x;
  // Twice the sine integral of 1.
  const exact = 1.892166140734366;
  const { where, routines } = diagnosed(qags(f, -1, 1), "no-value", [
    "give-value",
    "split-range",
    "other-routine",
  ]);
  expectSum([qags((x) => (x === where ? 1 : f(x)), -1, 1)], exact);
  expectSum([qags(f, -1, where), qags(f, where, 1)], exact);
  expectSum([routines[0](f, -1, 1)], exact);
});

it("overflow: a smaller f", () => {
  diagnosed(
    qags(() => 1e308, 0, 10),
    "overflow",
    ["scale-down"],
  );
  expectSum([qags(() => 1e300, 0, 10)], 1e301);
});

it("out of cycles: more of them, or quad", () => {
  const g = (x) => 1 / (1 + x * x);
  const result = qawf(g, 0, { ...COSINE, maxCycles: 4 });
  const { count, routines } = diagnosed(result, "out-of-cycles", ["raise-max-cycles", "other-routine"]);
  expectSum([qawf(g, 0, { ...COSINE, maxCycles: 10 * count })], PI / (2 * E));
  expectSum([routines[0](g, 0, Infinity, { weight: COSINE })], PI / (2 * E));
});

it("a cycle that is lost in rounding: a shifted variable", () => {
  const a = 1e18;
  const [{ at }] = diagnosed(
    qawf((x) => exp(a - x), a, COSINE),
    "empty-range",
    ["move-to-zero"],
  ).cures;
  // cos(t + at) = cos t cos at − sin t sin at
  const [c, s] = ["cos", "sin"].map((kind) => qawf((t) => exp(a - at - t), a - at, { kind, omega: 1 }));
  expectSum(
    [
      { ...c, value: c.value * cos(at) },
      { ...s, value: -s.value * sin(at) },
    ],
    (cos(a) - sin(a)) / 2,
  );
});
