import type { Mesh } from "@quadkit/adaptive";
import { type Cell, heaviest } from "../mesh/cell.js";

/** A stretch on which f has no value. */
export interface Void {
  readonly from: number;
  readonly to: number;
  /** What f gives there: NaN, an infinity, or the 0 of an overflow. */
  readonly filler: number;
  readonly farOut: boolean;
  /** The infinite limit or the point that the stretch hides, if f grows toward it without an integral. */
  readonly growing?: number;
}

/** However loose the tolerance, a stretch matters if it could hold this share of ∫ |f|. */
const NEGLIGIBLE = 1e-10;
/** Beyond this, whatever f gives in place of a value is overflow. */
export const FAR_OUT = 1e25;
/** f must be negligible over this share of the stretch's own extent, beside it. */
const MARGIN = 0.25;

/** The first stretch without values that is neither a sliver nor part of a tail that has died away. */
export function findVoidThatMatters(mesh: Mesh<Cell>, tolerance: number): Void | undefined {
  const cells = mesh.panels();
  const bulk = heaviest(cells);
  const centre = bulk.xs[bulk.xs.length >> 1];
  const allowed = Math.min(tolerance, NEGLIGIBLE * mesh.magnitude);
  for (let first = 0; first < cells.length; first++) {
    if (cells[first].verdict !== "void") continue;
    let last = first;
    while (cells[last + 1]?.verdict === "void") last++;
    const [from, to] = [cells[first].a, cells[last].b];
    const stretch = { from, to, filler: cells[first].filler, farOut: from > FAR_OUT || to < -FAR_OUT };
    const sides = [sideOf(cells, first, -1, to - from, centre), sideOf(cells, last, 1, to - from, centre)];
    if (!(mesh.magnitude > 0) || sides.some(({ mass }) => !(mass <= allowed))) {
      return { ...stretch, growing: hiddenDivergence(stretch, sides) };
    }
    first = last;
  }
  return undefined;
}

interface Side {
  /** What the stretch would hold if f kept the size it has beside it. */
  readonly mass: number;
  /** The samples within the margin, going away from the stretch. */
  readonly points: readonly { x: number; height: number }[];
}

/** Walks away from the void cell at `index`. A tail counts only a few times as far as it is from the `centre` of f. */
function sideOf(cells: readonly Cell[], index: number, step: number, width: number, centre: number): Side {
  const points: { x: number; height: number }[] = [];
  const border = step > 0 ? cells[index].b : cells[index].a;
  const distance = Math.abs(border - centre);
  const extent = Math.min(width, 4 * distance);
  for (let i = index + step; cells[i]; i += step) {
    const entry = step > 0 ? cells[i].lower : cells[i].upper;
    // A denominator often overflows before its numerator does, so a sheer drop to 0 is where f was lost.
    const dropped = entry.step > 0 && points.every(({ height }) => height === 0);
    if (dropped) points.splice(0);
    const samples = cells[i].allSamples();
    for (const { x, ys } of step > 0 ? samples : samples.reverse()) {
      const beyond = points.length > 1 && Math.abs(x - points[0].x) > MARGIN * Math.min(extent, distance);
      const alive = points.some(({ height }) => height > 0);
      const height = Math.max(...ys.map(Math.abs));
      if (beyond && (alive || height > 0)) return summarize(points, extent);
      if (!beyond) points.push({ x, height });
    }
  }
  return summarize(points, extent);
}

function summarize(points: Side["points"], extent: number): Side {
  return { points, mass: points.reduce((most, { height }) => Math.max(most, height * extent), 0) };
}

/** Overflow is divergence if it reaches infinity, or 0, and the mass of an octave does not fall toward it. */
function hiddenDivergence({ from, to, filler }: Void, [below, above]: readonly Side[]): number | undefined {
  const overflows = !Number.isNaN(filler);
  const holdsUp = ({ points }: Side): boolean => {
    const [inner, outer] = [points[0], points[points.length - 1]];
    return (
      points.length > 1 &&
      inner.height > 0 &&
      inner.height * Math.abs(inner.x) >= 0.99 * outer.height * Math.abs(outer.x)
    );
  };
  if ((from > FAR_OUT || (to === Infinity && overflows)) && holdsUp(below)) return Infinity;
  if ((to < -FAR_OUT || (from === -Infinity && overflows)) && holdsUp(above)) return -Infinity;
  const hidesZero = overflows && from <= 0 && to >= 0 && to - from < 1;
  return hidesZero && (holdsUp(below) || holdsUp(above)) ? 0 : undefined;
}
