import { spawnSync } from "node:child_process";
import { hilbertTransform, quad, tabulated, trapezoid } from "quadkit";
import { dataFile } from "./data-file.js";
import { brief, type Report, type Request, select, unmet } from "./report.js";
import { bestTimes, timer } from "./timing.js";

const POINTS = 10_000_000;
const ROWS = 20_000;
const POLES = 1000;
const POLES_TIMED = 20;
const ROUNDS = 5;

const NUMPY = `
import numpy, timeit
rule = getattr(numpy, "trapezoid", None) or numpy.trapz
x = numpy.arange(${POINTS}) / ${POINTS}
y = numpy.sin(x)
for call in (lambda: rule(y, x), lambda: rule(y, dx=1 / ${POINTS})):
    print(min(timeit.repeat(call, number=1, repeat=${ROUNDS})))`;

/** Measured data: a large file, a long array, and the transform of a table. */
export function data(request: Request): Report {
  const parts = Object.entries({ file: dataFile, trapezoid: longArray, hilbert: manyPoles });
  const reports = select(parts, request, ([name]) => [name]).map(([, run]) => run());
  return {
    tables: reports.flatMap(({ tables }) => tables),
    details: [],
    summary: reports.map(({ summary }) => summary).join("; "),
    missed: reports.flatMap(({ missed }) => missed),
  };
}

function longArray(): Report {
  const numpy = spawnSync("python3", ["-c", NUMPY], { encoding: "utf8" });
  if (numpy.status !== 0)
    throw new Error(`python3 with NumPy is needed: ${numpy.error?.message ?? numpy.stderr}`);
  const theirs = numpy.stdout
    .trim()
    .split("\n")
    .map((seconds) => 1e3 * Number(seconds));
  const xs = new Float64Array(POINTS).map((_, i) => i / POINTS);
  const ys = xs.map(Math.sin);
  const best = bestTimes(
    [xs, 1 / POINTS].map((x) => ({ ours: timer(() => trapezoid(ys, x)) })),
    ROUNDS,
  );
  const rows = ["abscissae", "spacing"].map((given, i) => {
    const ours = best[i].ours / 1e6;
    return { given, "ours, ms": brief(ours), "NumPy, ms": brief(theirs[i]), ratio: brief(ours / theirs[i]) };
  });
  const worst = Math.max(...rows.map(({ ratio }) => ratio));
  return {
    tables: [{ title: `trapezoid on ${POINTS} points`, rows }],
    details: [],
    summary: `trapezoid takes at most ${worst}× NumPy's time`,
    missed: unmet({ "trapezoid no slower than NumPy's": worst <= 1 }),
  };
}

function manyPoles(): Report {
  const xs = Float64Array.from({ length: ROWS }, (_, i) => -10 + (20 * i) / (ROWS - 1));
  const table = tabulated(
    xs,
    xs.map((x) => 1 / (1 + x * x)),
    { interpolation: "spline" },
  );
  const poles = Array.from({ length: POLES }, (_, i) => -9 + (18 * (i + 0.5)) / POLES);
  const sample = poles.filter((_, i) => i % (POLES / POLES_TIMED) === 0);
  const together = (): number[] => {
    const transform = hilbertTransform(table, -10, 10);
    return poles.map((pole) => transform.at(pole).value);
  };
  const apart = () =>
    sample.map((pole) => quad(table, -10, 10, { weight: { kind: "cauchy", pole }, onFailure: "return" }));
  const [best] = bestTimes([{ together: timer(together), apart: timer(apart) }], 3);
  const separately = (best.apart * POLES) / POLES_TIMED;
  const ratio = brief(best.together / separately);
  // By partial fractions.
  const exact = (c: number): number => (Math.log((10 - c) / (10 + c)) - 2 * c * Math.atan(10)) / (1 + c * c);
  const error = brief(Math.max(...together().map((value, i) => Math.abs(value - exact(poles[i])))));
  const rows = [
    { "transform, ms": brief(best.together / 1e6), "quad, ms": brief(separately / 1e6), ratio, error },
  ];
  return {
    tables: [{ title: `${ROWS} rows at ${POLES} poles`, rows }],
    details: [],
    summary: `the Hilbert transform takes ${ratio}× the time of separate integrals`,
    missed: unmet({ "transform under a tenth": ratio < 0.1, "transform within 1e-9": error < 1e-9 }),
  };
}
