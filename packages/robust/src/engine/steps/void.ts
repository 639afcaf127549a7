import { OpenEdge } from "../cells/edge.js";
import { OVERFLOW_DISTANCE } from "../cells/ladder.js";
import { CENTRE } from "../cells/nodes.js";
import type { Finding, Outcome, Part, Successor, Verdict } from "../finding.js";
import type { Reading } from "../fit/reading.js";
import { NEGLIGIBLE } from "../levels.js";
import { across, divergent, isOscillating, withMost } from "../verdict.js";
import { pointsOf } from "./bracket.js";
import { cutOpen } from "./cutting.js";
import { inherit } from "./inherit.js";

/**
 * f must be negligible over this share of the void's own extent, beside it.
 * Lower: an f that only touches 0 where its values end passes for dead.
 * Higher: a tail that died before its formula failed is flagged.
 */
const MARGIN = 0.25;
const FAR_OUT = OVERFLOW_DISTANCE / 1e5;

/** f has no value anywhere in the cell. That counts as 0 only if the stretch is a sliver, or f has died away beside it. */
class Void implements Finding {
  readonly kind = "void";

  /** @param filler What f gives there: NaN, an infinity, or the 0 of an overflow. */
  constructor(private readonly filler: number) {}

  private get overflows(): boolean {
    return Math.abs(this.filler) === Infinity;
  }

  overrule(first: Part, { parts, status, tolerance, magnitude }: Outcome): Verdict | undefined {
    // Neighbouring voids are one stretch, for which the first speaks.
    if (first.previous?.settled instanceof Void) return undefined;
    let last = first;
    while (last.next?.settled instanceof Void) last = last.next;
    const [from, to] = [first.cell.a, last.cell.b];
    const centre = withMost(parts, "magnitude").cell.nodeAt(CENTRE);
    const sides = [sideOf(first, "previous", to - from, centre), sideOf(last, "next", to - from, centre)];
    const allowed = Math.min(tolerance, NEGLIGIBLE * magnitude);
    const massOf = (side: Side): number =>
      this.overflows ? Math.min(side.mass, massIfFallGoesOn(side)) : side.mass;
    if (magnitude > 0 && sides.every((side) => massOf(side) <= allowed)) return undefined;
    // Far enough out, the phase of any oscillation overflows; the oscillation is the cause.
    if ((to > FAR_OUT || from < -FAR_OUT) && status !== "ok" && isOscillating(withMost(parts, "error")))
      return undefined;

    const growing = this.hiddenDivergence(from, to, sides);
    if (growing !== undefined) return { ...divergent("unbounded-growth", growing), valueless: true };
    const found = this.filler;
    const cures = Number.isNaN(found)
      ? ([{ kind: "narrow-range" }, { kind: "give-value" }] as const)
      : ([{ kind: "take-logarithm" }, { kind: "narrow-range" }] as const);
    const diagnosis = { cause: "no-value", ...across({ a: from, b: to }), found, cures } as const;
    return { status: "non-finite", diagnosis, valueless: true };
  }

  /** Overflow is divergence if it reaches infinity, or 0, and the mass of an octave does not fall toward it. */
  private hiddenDivergence(from: number, to: number, [below, above]: readonly Side[]): number | undefined {
    const holdsUp = ({ points }: Side): boolean => {
      const [inner, outer] = [points[0], points[points.length - 1]];
      return (
        points.length > 1 &&
        inner.height > 0 &&
        inner.height * Math.abs(inner.x) >= 0.99 * outer.height * Math.abs(outer.x)
      );
    };
    const runsAway = (side: Side): boolean => this.overflows && !slowsDown(side);
    if (holdsUp(below) && (from > FAR_OUT || (to === Infinity && runsAway(below)))) return Infinity;
    if (holdsUp(above) && (to < -FAR_OUT || (from === -Infinity && runsAway(above)))) return -Infinity;
    const hidesZero = !Number.isNaN(this.filler) && from <= 0 && to >= 0 && to - from < 1;
    return hidesZero && (holdsUp(below) || holdsUp(above)) ? 0 : undefined;
  }
}

/** Divides a cell around a stretch in which f gives `filler` in place of its value. */
export function aroundVoid(parent: Reading, from: number, to: number, filler: number): Successor[] {
  const given = { value: 0, values: parent.values?.map(() => 0), error: 0, magnitude: 0 };
  return inherit(parent, cutOpen(parent.cell, new OpenEdge(from), new OpenEdge(to))).map((cell) =>
    cell.a === from && cell.b === to ? { cell, finding: new Void(filler), given } : cell,
  );
}

interface Side {
  /** What the void would hold if f kept the size that it has beside it. */
  readonly mass: number;
  /** The samples within the margin, going away from the void. */
  readonly points: readonly { x: number; height: number }[];
}

/** What a void would hold if f went on falling into it as it does beside it. A factor can overflow in a dying tail. */
function massIfFallGoesOn({ points }: Side): number {
  const falls =
    points.length > 2 && points.every(({ height }, i) => i === 0 || height >= points[i - 1].height);
  if (!falls) return Infinity;
  const [inner, outer] = [points[0], points[points.length - 1]];
  const decayLength = Math.abs(outer.x - inner.x) / Math.log(outer.height / inner.height);
  // The mean rate over the margin is slower than that of a bell at its foot, but a power's is faster.
  return decayLength < MARGIN * Math.abs(inner.x) ? 2 * inner.height * decayLength : Infinity;
}

/** Whether f grows like an ever lower power of x as it nears the void, so that it may yet turn, as xⁿ e⁻ˣ does. */
function slowsDown({ points }: Side): boolean {
  const power = (i: number, j: number): number =>
    Math.log(points[i].height / points[j].height) / Math.log(points[i].x / points[j].x);
  const middle = Math.max(1, points.length - 2);
  return power(0, middle) < (1 - Math.sqrt(Number.EPSILON)) * power(middle, points.length - 1);
}

/** Walks away from a void. A tail counts only a few times as far as it is from the `centre` of f. */
function sideOf(from: Part, way: "previous" | "next", width: number, centre: number): Side {
  const points: { x: number; height: number }[] = [];
  const distance = Math.abs((way === "next" ? from.cell.b : from.cell.a) - centre);
  const extent = Math.min(width, distance / MARGIN);
  const side = (): Side => ({
    points,
    mass: points.reduce((most, { height }) => Math.max(most, height * extent), 0),
  });
  for (let part = from[way]; part; part = part[way]) {
    const entry = way === "next" ? part.cell.lower : part.cell.upper;
    // A denominator often overflows before its numerator does, so a sheer drop to 0 is where f was lost.
    if (entry.open && entry.step > 0 && points.every(({ height }) => height === 0)) points.splice(0);
    const heights = heightsIn(part);
    for (const { x, height } of way === "next" ? heights : heights.reverse()) {
      const beyond = points.length > 1 && Math.abs(x - points[0].x) > MARGIN * Math.min(extent, distance);
      if (beyond && (height > 0 || points.some((point) => point.height > 0))) return side();
      if (!beyond) points.push({ x, height });
    }
  }
  return side();
}

/** The largest component at each sample of a part, from left to right. */
function heightsIn({ reading, cell }: Part): { x: number; height: number }[] {
  if (reading === undefined) return [];
  const components = reading.fits.map((fit) => pointsOf(fit));
  // The components whose fits are not kept count at their mean height.
  const others =
    reading.fits.length < (reading.values?.length ?? 1) ? reading.magnitude / (cell.b - cell.a) : 0;
  return components[0].map(({ x }, i) => ({
    x,
    height: components.reduce((most, points) => Math.max(most, Math.abs(points[i].y)), others),
  }));
}
