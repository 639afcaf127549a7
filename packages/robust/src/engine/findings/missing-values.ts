import type { Probing } from "@quadkit/adaptive";
import { midwayInDoubles } from "../cells/doubles.js";
import { OpenEdge } from "../cells/edge.js";
import { NODES } from "../cells/nodes.js";
import type { Finding, Part, Successor, Verdict } from "../finding.js";
import type { Reading } from "../fit/reading.js";
import { pointsOf } from "../steps/bracket.js";
import { cutOpen, halve } from "../steps/cutting.js";
import { inherit } from "../steps/inherit.js";
import { aroundVoid } from "../steps/void.js";
import { across, RAISE_LIMIT } from "../verdict.js";

/** A sample is NaN or infinite. A lone such point becomes an open edge, which steps over it, and a stretch a void. */
export class MissingValues implements Finding {
  readonly kind = "missing-values";

  static find({ lead }: Reading): MissingValues | undefined {
    return lead.complete ? undefined : new MissingValues();
  }

  *remedy(reading: Reading): Probing<Successor[]> {
    const { cell, lead } = reading;
    if (cell.isSliver) return aroundVoid(reading, cell.a, cell.b, Number.NaN);
    const probes = [cell.near, cell.far].flatMap((edge) => (edge.open ? edge.probes : []));
    const vouching = probes.filter(({ ys }) => Number.isFinite(ys[lead.component]));
    const points = pointsOf(lead, 0, NODES - 1, vouching);
    const first = points.findIndex(({ y }) => !Number.isFinite(y));
    // An f that is not repeatable may have given a value too at the same point.
    if (first < 0) return inherit(reading, halve(cell));
    let last = first;
    while (last + 1 < points.length && !Number.isFinite(points[last + 1].y)) last++;
    const reachesLower = first === 0;
    const reachesUpper = last === points.length - 1;
    const besideOpenEdge = (reachesLower && cell.lower.open) || (reachesUpper && cell.upper.open);
    if (first === last && !besideOpenEdge)
      return inherit(reading, cutOpen(cell, new OpenEdge(points[first].x)));

    const border = (good: number, bad: number) => findBorder(points[good].x, points[bad].x, lead.component);
    const from = reachesLower ? cell.a : yield* border(first - 1, first);
    const to = reachesUpper ? cell.b : yield* border(last + 1, last);
    return aroundVoid(reading, from, to, points[first].y);
  }

  explain({ cell }: Part): Verdict {
    const diagnosis = {
      cause: "no-value",
      ...across(cell),
      cures: [{ kind: "give-value" }, RAISE_LIMIT],
    } as const;
    return { status: "non-finite", diagnosis, valueless: true };
  }
}

/** The double next to the last finite value of f, on the way from a point where it has one to a point where not. */
function* findBorder(finite: number, missing: number, component: number): Probing<number> {
  let [good, bad] = [finite, missing];
  for (let x = midwayInDoubles(good, bad); x !== good && x !== bad; x = midwayInDoubles(good, bad)) {
    if (Number.isFinite((yield [x])[component])) good = x;
    else bad = x;
  }
  return Math.abs(bad) === Number.MIN_VALUE && good === 0 ? 0 : bad;
}
