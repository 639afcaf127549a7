import fc from "fast-check";
import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { readFile, readTable } from "../src/data/index.js";
import { readProblem, solve } from "../src/index.js";
import { readMultiple, solveMultiple } from "../src/multiple/index.js";
import { scaleAcross, scaleUp } from "../src/picture/axis.js";
import {
  drawHeatMap,
  drawIntegral,
  drawSweep,
  drawTable,
  startingWindowOfTable,
} from "../src/picture/index.js";
import { along, type Span, shareOf } from "../src/picture/span.js";

const { document } = parseHTML("<html></html>");
const PHONE = { document, width: 320 };

function draw(formula: string, a: string, b: string): SVGSVGElement {
  const problem = readProblem({ formula, a, b, maxIntervals: "20" });
  return drawIntegral(problem, solve(problem), PHONE);
}

function tableProblem(rows: readonly (readonly number[])[], a?: number, b?: number) {
  const data = readFile(rows.map((row) => row.join("\t")).join("\n"), { decimal: "point", x: "1", y: "2" });
  const problem = readTable({ data, interpolation: "linear", a: a?.toString(), b: b?.toString() });
  return [problem, { ...data, names: { x: "x", y: "y" } }] as const;
}

const labelsOn = (svg: Element, name: "x" | "y"): Element[] => [
  ...(svg.querySelector(`[aria-label="${name}-axis tick label"]`)?.children ?? []),
];
const numberIn = (text?: string | null): number => Number(text?.replace("−", "-"));

/** The pixels across and down of the corners of a path. */
function cornersOf(svg: Element, mark: "area" | "line"): number[][] {
  const paths = [...svg.querySelectorAll(`[aria-label="${mark}"] path`)].map((path) =>
    path.getAttribute("d"),
  );
  const pairs = [...paths.join("").matchAll(/(-?[\d.]+),(-?[\d.]+)/g)];
  return [1, 2].map((i) => pairs.map((pair) => Number(pair[i])));
}

const double = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -2000, max: 2000 }).map((steps) => steps * Number.MIN_VALUE),
  fc.constantFrom(0, 1, -Number.MAX_VALUE, Number.MAX_VALUE, 1e300, 1.7e9),
);

/** Of any width, from one step between doubles to all of them. */
const span = fc
  .oneof(
    fc.tuple(double, double),
    fc.tuple(double, fc.integer({ min: 0, max: 52 })).map(([x, bits]) => [x, x * (1 - 2 ** -bits)]),
  )
  .map(([p, q]): Span => [Math.min(p, q), Math.max(p, q)])
  .filter(([from, to]) => from < to);

const runs = (numRuns: number) => ({ seed: 1, numRuns });

describe("an axis", () => {
  function expectReadable(domain: Span, { ticks, tickFormat, transform }): string[] {
    const labels = ticks.map(tickFormat);
    // A few steps between doubles leave no room for two round numbers.
    if (domain[1] - domain[0] > 1e-322) expect(labels.length).toBeGreaterThan(1);
    expect(new Set(labels).size).toBe(labels.length);
    expect(labels.filter((label) => !/^[−\d][\d.e-]{0,6}$/.test(label))).toEqual([]);
    expect([...ticks, ...domain.map(transform)].filter((share) => !(share >= 0 && share <= 1))).toEqual([]);
    return labels;
  }

  it("has short labels that differ, up any span", () => {
    const property = fc.property(
      span,
      (domain) => void expectReadable(domain, scaleUp({ domain, name: "y" })),
    );
    fc.assert(property, runs(500));
  });

  it("has room between its labels, across any span and width", () => {
    const property = fc.property(span, fc.integer({ min: 280, max: 1200 }), (domain, width) => {
      const scale = scaleAcross({ domain, name: "x" }, width);
      const halves = expectReadable(domain, scale).map(({ length }) => (7.5 * length) / 2);
      const pixels = scale.ticks.map((share) => share * (width - 92));
      return pixels.every((pixel, i) => i === 0 || pixel - halves[i] > pixels[i - 1] + halves[i - 1]);
    });
    fc.assert(property, runs(500));
  });

  it.each<[Span, string, string[]]>([
    [[0, 0.3], "t", ["0", "0.1", "0.2", "0.3"]],
    [[1_700_000_000, 1_700_000_030], "t − 1.7e9", ["0", "10", "20", "30"]],
    [[-1e9 - 2, -1e9 + 1], "t + 1e9", ["−2", "−1", "0", "1"]],
    [[-1.5e-200, 0], "t, in units of 1e-200", ["−1.5", "−1", "−0.5", "0"]],
    [[0, 3e-320], "t", ["0", "1e-320", "2e-320", "3e-320"]],
  ])("on %j is called %j and reads %j", (domain, name, labels) => {
    const { label, ticks, tickFormat } = scaleAcross({ domain, name: "t" }, 400);
    expect([label, ticks.map(tickFormat)]).toEqual([name, labels]);
  });

  it("finds a share of a span whose length overflows", () => {
    expect(along([-1.6e308, 1.6e308], 0.75) / 1e308).toBeCloseTo(0.8, 15);
    expect(shareOf([-1.6e308, 1.6e308], 0.8e308)).toBeCloseTo(0.75, 15);
  });
});

describe("drawing ends, with finite coordinates,", () => {
  function expectFinite(svg: Element): void {
    expect(svg.outerHTML).not.toMatch(/NaN|Infinity/);
  }

  it("for an integral on any range", () => {
    const formulas = fc.constantFrom("x", "1/x", "exp(x)", "1e308 sin(x)", "1e-322 cos(x)");
    const property = fc.property(formulas, span, (formula, [a, b]) =>
      expectFinite(draw(formula, `${a}`, `${b}`)),
    );
    fc.assert(property, { ...runs(25), examples: [["x", [0, 1e-320]]] });
  });

  it("for a sweep of any values", () => {
    const row = fc.record({
      at: double,
      value: double,
      error: double.map(Math.abs),
      status: fc.constantFrom("ok", "roundoff"),
    });
    const property = fc.property(fc.array(row, { minLength: 1, maxLength: 4 }), (rows) =>
      expectFinite(
        drawSweep(
          "p",
          rows.sort((p, q) => p.at - q.at),
          PHONE,
        ),
      ),
    );
    fc.assert(property, runs(25));
  });

  it("for a table of any values", () => {
    const property = fc.property(span, double, double, ([from, to], first, last) => {
      fc.pre(to - from < Infinity);
      expectFinite(
        drawTable(
          ...tableProblem([
            [from, first],
            [to, last],
          ]),
          PHONE,
        ),
      );
    });
    fc.assert(property, runs(25));
  });

  it.each(["1e-320", "1.7e308"])("for a heat map that is %s wide", (to) => {
    const over = [
      { name: "x", from: "0", to },
      { name: "y", from: "0", to: "1" },
    ];
    const problem = readMultiple({ formula: "x*y", over });
    const svg = drawHeatMap(problem, solveMultiple(problem, { outlines: true }), PHONE);
    expectFinite(svg);
    expect(svg.querySelectorAll('[aria-label="heat map"] path').length).toBeGreaterThan(20);
  });
});

it("shows exp(x) rising to 1.01e304 at 700", () => {
  const svg = draw("exp(x)", "0", "700");
  expect(numberIn(labelsOn(svg, "y").at(-1)?.textContent)).toBe(1.2e304);
  expect(new Set(cornersOf(svg, "line")[1].map(Math.round)).size).toBeGreaterThan(100);
});

it("shades nothing between equal limits", () => {
  for (const svg of [
    draw("x^2", "2", "2"),
    drawTable(
      ...tableProblem(
        [
          [0, 1],
          [4, 3],
        ],
        2,
        2,
      ),
      PHONE,
    ),
  ]) {
    expect(cornersOf(svg, "area")).toEqual([[], []]);
    expect(svg.querySelectorAll('[aria-label="limit"]')).toHaveLength(1);
  }
});

describe("a table with limits", () => {
  const PEAKS = [0, 0, 100, 0, 0, 0, 0, 1, 0, 0, 0].map((y, x) => [x, y]);

  it("is drawn whole, and shaded between them", () => {
    const svg = drawTable(...tableProblem(PEAKS, 1, 3.5), { document, width: 64 + 1000 + 28 });
    const [shaded, drawn] = (["area", "line"] as const).map((mark) =>
      cornersOf(svg, mark)[0].map((x) => x - 64),
    );
    expect([Math.min(...shaded), Math.max(...shaded)]).toEqual([100, 350]);
    expect([Math.min(...drawn), Math.max(...drawn)]).toEqual([0, 1000]);
  });

  it("starts near them if a higher peak would dwarf what they hold", () => {
    expect(startingWindowOfTable(...tableProblem(PEAKS, 6, 8))).toEqual([5.5, 8.5]);
  });
});
