import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { readMultiple, solveMultiple } from "../src/multiple/index.js";
import { chooseColourScale } from "../src/picture/colour-scale.js";
import { drawHeatMap } from "../src/picture/index.js";
import { toPlane } from "../src/picture/plane.js";
import { outlinePath, pixelPaths } from "../src/picture/plane-paths.js";
import { choosePlaneWindow } from "../src/picture/plane-window.js";

const { document } = parseHTML("<html></html>");

function solved(formula: string, x: string, y: string, normal = false) {
  const over = Object.entries({ x, y }).map(([name, range]) => {
    const [from, to] = range.split(":");
    return { name, from, to };
  });
  const problem = readMultiple({ formula, over, normal, relTol: "1e-4", maxEvaluations: "2e5" });
  return { problem, result: solveMultiple(problem, { outlines: true }) };
}

function draw(formula: string, x: string, y: string): SVGSVGElement {
  const { problem, result } = solved(formula, x, y);
  return drawHeatMap(problem, result, { document });
}

/** The colour at a share of the way across and up. */
function colourAt(svg: SVGSVGElement, across: number, up: number): string | undefined {
  const runs = [...svg.querySelectorAll('[aria-label="heat map"] path')].flatMap((path) =>
    [...path.getAttribute("d").matchAll(/M(\d+) (\d+)H(\d+)/g)].map(([, from, row, to]) => ({
      from: Number(from),
      row: Number(row),
      to: Number(to),
      fill: path.getAttribute("fill"),
    })),
  );
  const column = across * Math.max(...runs.map(({ to }) => to));
  const row = Math.round((1 - up) * Math.max(...runs.map((run) => run.row)));
  const fill = runs.find((run) => run.row === row && run.from <= column && column < run.to)?.fill;
  if (!fill?.startsWith("rgb")) return fill && "grey";
  const [red, , blue] = fill.match(/\d+/g).map(Number);
  return red > blue ? "red" : "blue";
}

it("colours by sign, and leaves the outside of the region blank", () => {
  const svg = draw("y - 0.4", "0:1", "0:x");
  expect([colourAt(svg, 0.9, 0.8), colourAt(svg, 0.9, 0.1), colourAt(svg, 0.2, 0.8)]).toEqual([
    "red",
    "blue",
    undefined,
  ]);
  expect(svg.querySelector('[aria-label="outlines"]').getAttribute("d")).toMatch(/^M/);
});

it("shows where the formula has no value", () => {
  const svg = draw("sqrt(x - y)", "0:1", "0:1");
  expect([colourAt(svg, 0.2, 0.8), colourAt(svg, 0.8, 0.2)]).toEqual(["grey", "red"]);
  expect(svg.textContent).toContain("grey where it has no value");
});

it.each([
  ["0", "0:1", "0:1"],
  ["1", "1:1", "0:1"],
  ["1", "0:1", "x:x"],
  ["1", "-inf:inf", "0:inf"],
  ["0/0 + x", "0:1", "0:1"],
  ["exp(1000x)", "1:0", "0:1"],
  ["1e-320 x", "0:1", "0:1"],
])("draws %s over %s and %s with finite coordinates", (formula, x, y) => {
  expect(draw(formula, x, y).outerHTML).not.toMatch(/NaN|Infinity|undefined/);
});

describe("the window", () => {
  function windowOf(formula: string, x: string, y: string, normal = false) {
    const { problem, result } = solved(formula, x, y, normal);
    return choosePlaneWindow(toPlane(problem), result.outlines);
  }

  it("is all of a bounded region", () => {
    expect(windowOf("exp(-100x)", "2:0", "-x:x^2")).toEqual([
      [0, 2],
      [-2, 4],
    ]);
  });

  it.each([
    ["exp(-(x-27)^2/2 - (y+7)^2/0.02)", false, [27, -7], [1, 0.1]],
    ["exp(-(x/1e6)^2/2 - (1e4 y)^2/2)", false, [0, 0], [1e6, 1e-4]],
    ["exp(2x)", true, [2, 0], [1, 1]],
  ])("spans a few deviations of %s", (formula, normal, means, deviations) => {
    for (const [axis, [from, to]] of windowOf(formula, "-inf:inf", "-inf:inf", normal).entries()) {
      for (const reach of [means[axis] - from, to - means[axis]]) {
        expect(reach / deviations[axis]).toSatisfy((sigmas: number) => sigmas > 2 && sigmas < 6);
      }
    }
  });
});

describe("the colour scale", () => {
  const places = Array.from({ length: 10_000 }, (_, i) => (i + 0.5) / 10_000);

  it("is linear for moderate values, with zero in the middle", () => {
    const { position, ticks } = chooseColourScale([-1, 0, 1, 2, 4, 4]);
    expect([-1, 0, 2, Infinity].map(position)).toEqual([-0.25, 0, 0.5, 1]);
    expect(ticks.toSorted((p, q) => p - q)).toEqual([-1, 0, 1, 2, 3, 4]);
  });

  it("tells ordinary values apart beside a singularity", () => {
    const { position } = chooseColourScale(places.map((x) => -1 / x));
    expect(position(-2) - position(-10)).toBeGreaterThan(0.1);
  });
});

it("joins equal pixels of a row", () => {
  expect([...pixelPaths([[1, 1, undefined, 2], [2]])]).toEqual([
    [1, "M0 0H2v1H0z"],
    [2, "M3 0H4v1H3zM0 1H1v1H0z"],
  ]);
});

it("draws a shared side once, and a side that runs to infinity", () => {
  const strip = (x: number) => [
    [x, 0],
    [x + 1, 0],
    [x + 1, Infinity],
    [x, Infinity],
  ];
  const path = outlinePath(
    [strip(0), strip(1)],
    [
      [0, 2],
      [0, 1],
    ],
    20,
    10,
  );
  expect(path.match(/M10 -\d+L10 10/g)).toHaveLength(1);
  expect(path.match(/M/g)).toHaveLength(5);
});

it.each([
  [328, 2],
  [800, 0],
])("at a width of %i, breaks a long legend into %i separate lines", (width, count) => {
  const { problem, result } = solved("1/sqrt(x^2 + y^2)", "0:1", "0:1");
  const svg = drawHeatMap(problem, result, { document, width });
  const label = [...svg.querySelectorAll("text")].find((text) => text.textContent.includes("logarithmic"));
  expect(label.querySelectorAll("tspan")).toHaveLength(count);
});
