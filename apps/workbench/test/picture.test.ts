import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { type ProblemText, readProblem, readSweep, solve } from "../src/index.js";
import { fitBars } from "../src/picture/bars.js";
import { thin } from "../src/picture/curve.js";
import {
  drawIntegral,
  drawIntegrals,
  drawSweep,
  evaluationPlaces,
  startingWindow,
} from "../src/picture/index.js";

const { document } = parseHTML("<html></html>");

function draw(text: ProblemText, caption: string[] = []): SVGSVGElement {
  const problem = readProblem(text);
  return drawIntegral(problem, solve(problem), { document, caption });
}

/** The first and last labels on an axis of the upper plot. */
function axis(svg: SVGSVGElement, name: "x" | "y"): number[] {
  const labels = svg.querySelector(`[aria-label="${name}-axis tick label"]`)?.children ?? [];
  const ticks = [...labels].map(({ textContent }) => Number(textContent?.replace("−", "-")));
  return [ticks[0], ticks[ticks.length - 1]];
}

const between = (low: number, high: number) =>
  expect.toSatisfy((x: number) => low <= x && x <= high, `between ${low} and ${high}`);

describe("the picture of an integral", () => {
  it.each<ProblemText>([
    { formula: "1/x^2", a: "0", b: "inf" },
    { formula: "sqrt(x)", a: "1", b: "-1" },
    { formula: "sqrt(-1-x^2)", a: "-inf", b: "inf" },
    { formula: "e^x", a: "0", b: "inf", method: "qagi" },
    { formula: "1", a: "-1e308", b: "1e308", method: "qags" },
    { formula: "0", a: "0", b: "1" },
    { formula: "x", a: "2", b: "2" },
    { formula: "x", a: "inf", b: "inf" },
    { formula: "1/x", a: "1", b: "inf", weight: { kind: "sin", omega: "1" } },
    { formula: "1", a: "0", b: "1", weight: { kind: "algebraic", alpha: "-0.9", beta: "0", log: "both" } },
  ])("has only finite coordinates for %j", (text) => {
    expect(draw(text).outerHTML).not.toMatch(/NaN|Infinity/);
  });

  it("says why there are no bars when every error is zero", () => {
    expect(draw({ formula: "0", a: "0", b: "1", method: "qags" }).textContent).toContain("0 for all shown");
    expect(draw({ formula: "e^x", a: "0", b: "1", method: "qags" }).textContent).not.toContain("0 for all");
  });

  it("finds the scale of an integrand on an infinite range", () => {
    expect(axis(draw({ formula: "exp(-1e9 t)", a: "0", b: "inf" }), "x")).toEqual([0, between(3e-9, 1e-8)]);
  });

  it.each<[ProblemText, centre: number, width: number]>([
    [{ formula: "exp(-x^2)", a: "-10000", b: "10000" }, 0, 1],
    [{ formula: "exp(-x^2)", a: "-10000", b: "10000", method: "qags" }, 0, 1],
    [{ formula: "exp(-(x-1000)^2)", a: "0", b: "inf" }, 1000, 1],
    [{ formula: "exp(-(x-1000)^2)", a: "-inf", b: "inf" }, 1000, 1],
    [{ formula: "1/(1+x^2)", a: "1e6", b: "-1e6" }, 0, 5],
    [{ formula: "exp(-x)", a: "0", b: "1e9" }, 1, 1],
  ])("starts on the peak of %j", (text, centre, width) => {
    const problem = readProblem(text);
    expect(startingWindow([{ problem, result: solve(problem) }])).toEqual([
      between(centre - 15 * width, centre - width),
      between(centre + width, centre + 15 * width),
    ]);
  });

  it.each(["x^2", "1/sqrt(x)", "x^-1.5", "1 + exp(-1e8 (x-0.3)^2)"])("starts on all of %s", (formula) => {
    const problem = readProblem({ formula, a: "0", b: "1" });
    expect(startingWindow([{ problem, result: solve(problem) }])).toEqual([0, 1]);
  });

  it("marks the 21 nodes of one Kronrod rule, or those in the window", () => {
    const problem = readProblem({ formula: "x^2", a: "-1", b: "1", method: "qags" });
    const solved = [{ problem, result: solve(problem), evaluated: evaluationPlaces(problem) }];
    expect(drawIntegrals(solved, { document })[0].querySelectorAll("circle")).toHaveLength(21);
    const [right] = drawIntegrals(solved, { document, window: [0.01, 1] });
    expect(right.querySelectorAll("circle")).toHaveLength(10);
  });

  it("records every evaluation of quad, those at its hints included", () => {
    const problem = readProblem({ formula: "1 + sech(8000(x-.6))", a: "0", b: "1" });
    expect(evaluationPlaces(problem)).toHaveLength(solve(problem).evaluations);
  });

  it("shows all of a narrow peak, but only the foot of a singularity", () => {
    const top = (formula: string) => axis(draw({ formula, a: "0", b: "1" }), "y")[1];
    expect(top("1/(1 + 1e8 (x-0.3)^2)")).toEqual(between(0.9, 1.2));
    expect(top("1/sqrt(x)")).toEqual(between(5, 20));
    expect(top("1/sqrt(abs(x-0.5))")).toEqual(between(5, 20));
  });

  it("takes a shared scale from the curve that has one", () => {
    const problems = ["0", "1e-6 x"].map((formula) => readProblem({ formula, a: "0", b: "1" }));
    const solved = problems.map((problem) => ({ problem, result: solve(problem) }));
    expect(drawIntegrals(solved, { document }).map((svg) => axis(svg, "y")[1])).toEqual([1e-6, 1e-6]);
  });

  it("includes the weight", () => {
    const svg = draw({ formula: "1", a: "0", b: "7", weight: { kind: "sin", omega: "1" } });
    expect(axis(svg, "y")).toEqual([-1, 1]);
  });

  it("stays small with thousands of intervals", () => {
    const svg = draw({ formula: "sin(1e6 x)", a: "0", b: "1", method: "qag", maxIntervals: "5000" });
    expect(svg.querySelectorAll("rect").length).toEqual(between(100, 700));
  });

  it("keeps a caption as text", () => {
    const svg = draw({ formula: "x", a: "0", b: "1" }, ["<b>a</b>\u0007&"]);
    expect(svg.outerHTML).toContain(">&lt;b&gt;a&lt;/b&gt; &amp;</text>");
  });
});

it("leaves a failed row out of the curve of a sweep", () => {
  const sweep = readSweep({ formula: "x^p", a: "0", b: "1" }, { name: "p", from: "-1", to: "2", count: "4" });
  const svg = drawSweep(sweep.name, [0, 1, 2, 3].map(sweep.row), { document });
  expect(svg.querySelectorAll("circle")).toHaveLength(3);
  expect(svg.textContent).toContain("red where it failed");
});

it("keeps the worst error of the intervals that share a column", () => {
  const bars = [1, 5, 2].map((error, i) => ({ from: i / 10, to: (i + 1) / 10, error }));
  expect(fitBars([...bars, { from: 1, to: Infinity, error: 3 }], [0, 4], 4)).toEqual([
    { from: 1, to: 4, error: 3 },
    { from: 0, to: 1, error: 5 },
  ]);
});

it("keeps the extremes and the gaps when it thins a curve", () => {
  const points = [2, 9, 3, Number.NaN, 4, -1, 5].map((y, x) => ({ x, y }));
  expect(thin(points, [0, 10], 1).map(({ y }) => y)).toEqual([9, Number.NaN, -1]);
});
