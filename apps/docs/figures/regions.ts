// The figures of the regions, and of the rules that other solvers take.
import { cubature, gaussForWeight } from "quadkit";
import { ball, mesh, polygon, type Region, simplex, sphere } from "quadkit/regions";
import {
  clenshawCurtis,
  gaussLegendre,
  gaussLobatto,
  gaussRadau,
  tetrahedronRule,
  triangleRule,
} from "quadkit/rules";
import type { Drawing } from "./layout.js";
import { curve, dots, line, type Mark, type Point, shapes } from "./marks.js";
import { counted, evenly } from "./numbers.js";
import { type Panel, pair, panel } from "./panel.js";

type Place = ArrayLike<number>;

const square = (title: string, from: number, to: number, marks: Mark[], label = "y"): Panel => ({
  title,
  x: { domain: [from, to] },
  y: { domain: [from, to], label },
  height: "square",
  marks,
});

/** A point in the plane, or one in space as seen with y running into the page. */
const seen = (p: Place): Point => (p.length === 2 ? [p[0], p[1]] : [p[0] + 0.4 * p[1], p[2] + 0.3 * p[1]]);

const groups = (flat: Float64Array, size: number): Place[] =>
  Array.from({ length: flat.length / size }, (_, i) => flat.subarray(i * size, (i + 1) * size));

function pointAt(region: Region, patch: number, position: Place): Point {
  const point = new Float64Array(region.dimension);
  region.place(patch, Float64Array.from(position), point);
  return seen(point);
}

/** The triangles of a region, or the faces of its tetrahedra. */
function facesOf(region: Region): Mark {
  const axes = Array.from({ length: region.patchDimension }, (_, axis) => axis);
  const faces = Array.from({ length: region.count }, (_, patch) => {
    const corners = [-1, ...axes].map((corner) =>
      pointAt(
        region,
        patch,
        axes.map((axis) => Number(axis === corner)),
      ),
    );
    return corners.length === 3
      ? [corners]
      : corners.map((_, opposite) => corners.filter((_, i) => i !== opposite));
  });
  return shapes(faces.flat(), "blue");
}

function samplesOf(f: (p: Float64Array) => number, region: Region, relTol = 1e-4): Float64Array[] {
  const samples: Float64Array[] = [];
  const watched = (p: Float64Array): number => {
    samples.push(p.slice());
    return f(p);
  };
  cubature(watched, region, { relTol });
  return samples;
}

const ring = (...flat: number[]): Place[] => groups(Float64Array.from(flat), 2);

export function polygonRegion(): Drawing {
  const plate = polygon([
    ring(0, 0, 4, 0, 4, 2, 2, 2, 2, 4, 0, 4),
    ring(0.5, 0.5, 1.5, 0.5, 1.5, 1.5, 0.5, 1.5),
  ]);
  const samples = samplesOf(([x, y]) => Math.exp(-40 * ((x - 3) ** 2 + (y - 1) ** 2)), plate);
  return pair(
    square(`A polygon with a hole: ${plate.count} triangles`, 0, 4, [facesOf(plate)]),
    square(`${counted(samples.length)} samples of a peak at (3, 1)`, 0, 4, [
      dots(samples.map(seen), "orange", undefined, 1.5),
    ]),
  );
}

export function meshAndSimplex(): Drawing {
  const steps = evenly(0, 1, 6);
  const positions = steps.flatMap((y) => steps.flatMap((x) => [x, y, 0.1 + 0.6 * y + x * (1 - x)]));
  const starts = Array.from({ length: 25 }, (_, cell) => cell + Math.floor(cell / 5));
  const surface = mesh(
    positions,
    starts.flatMap((i) => [i, i + 1, i + 7, i, i + 7, i + 6]),
  );
  const tetrahedron = simplex(groups(Float64Array.of(0, 0, 0, 1.2, 0, 0, 0.3, 1, 0.2, 0.4, 0.2, 1.2), 3));
  return pair(
    square(`mesh: ${surface.count} triangles in space`, 0, 1.4, [facesOf(surface)], "z"),
    square("simplex: a tetrahedron", 0, 1.4, [facesOf(tetrahedron)], "z"),
  );
}

export function ballAndSphere(): Drawing {
  const inDisc = samplesOf(([x, y]) => 1 / Math.hypot(x, y), ball([0, 0], 1));
  const onSphere = samplesOf(([, , z]) => z * z, sphere([0, 0, 0], 1));
  const [cos, sin] = [Math.cos(0.5), Math.sin(0.5)];
  const facing = onSphere
    .filter(([, y, z]) => sin * z > cos * y)
    .map(([x, y, z]): Point => [x, sin * y + cos * z]);
  const rim = line(
    evenly(0, 2 * Math.PI, 97).map((angle) => [Math.cos(angle), Math.sin(angle)]),
    "blue",
  );
  return pair(
    square("ball: the samples of 1/r in a disc", -1, 1, [
      rim,
      dots(inDisc.map(seen), "orange", undefined, 2.5),
    ]),
    square("sphere: the samples on the near side", -1, 1, [rim, dots(facing, "orange", undefined, 2.5)], "z"),
  );
}

export function endNodes(): Drawing {
  const rules = [
    [gaussLegendre, "gaussLegendre", "blue"],
    [gaussRadau, "gaussRadau", "green"],
    [gaussLobatto, "gaussLobatto", "orange"],
    [clenshawCurtis, "clenshawCurtis", "grey"],
  ] as const;
  return panel({
    title: "Four rules of seven nodes",
    x: { domain: [-1, 1], label: "node" },
    y: { domain: [6, 14], label: "exact up to degree" },
    height: 150,
    marks: rules.map(([rule, name, tone], i) =>
      dots(
        Array.from(rule(7).nodes, (x) => [x, [13, 12, 11, 7][i]]),
        tone,
        name,
        8,
      ),
    ),
  });
}

export function weightNodes(): Drawing {
  const w = (x: number): number => -Math.log(x);
  const { nodes } = gaussForWeight(w, 0, 1, 8);
  return panel({
    title: "The eight nodes of the weight −ln x",
    x: { domain: [0, 1] },
    y: { domain: [0, 5] },
    height: 150,
    marks: [
      curve(w, "blue", "−ln x"),
      dots(
        Array.from(nodes, (x) => [x, w(x)]),
        "orange",
        "nodes",
        8,
      ),
    ],
  });
}

export function simplexNodes(): Drawing {
  const triangle = simplex(ring(0, 0, 1, 0, 0, 1));
  const tetrahedron = simplex(groups(Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1), 3));
  const [inPlane, inSpace] = [groups(triangleRule(8).nodes, 2), groups(tetrahedronRule(5).nodes, 3)];
  return pair(
    square(`triangleRule(8): ${inPlane.length} nodes`, 0, 1, [
      facesOf(triangle),
      dots(inPlane.map(seen), "orange", undefined, 7),
    ]),
    square(
      `tetrahedronRule(5): ${inSpace.length} nodes`,
      0,
      1,
      [facesOf(tetrahedron), dots(inSpace.map(seen), "orange", undefined, 7)],
      "z",
    ),
  );
}
