import type { Probing } from "@quadkit/adaptive";
import type { Cell } from "../cells/cell.js";
import type { Aim, Finding, Part, Successor, Verdict } from "../finding.js";
import { misfitOf } from "../fit/model.js";
import { pulsesIn } from "../fit/pulses.js";
import type { Reading } from "../fit/reading.js";
import { search } from "../steps/search.js";
import { across, limitFor } from "../verdict.js";

/** So many pulses are evidence of more, which must be found or the run flagged. */
const TRAIN = 3;
/**
 * Beside one pulse, this many points look for a second.
 * Lower: a sparse train is taken for a lone pulse. Higher: every narrow peak costs more.
 */
const BESIDE_ONE = 384;
const BESIDE_TWO = 32 * BESIDE_ONE;
/** The search for a train may take this many points for each interval that the run is allowed. */
const POINTS_PER_INTERVAL = 200;

/** A model that has caught a pulse is far off, so any misfit counts that is this many times its rounding. */
const NOISE = 64;

/** Even points over a stretch. */
interface Scan {
  readonly a: number;
  readonly b: number;
  readonly spacing: number;
}

class Scans {
  latest: Scan | undefined = undefined;
  isHopeless = false;
}

/** A narrow pulse that a sample happened to hit may be one of many. The range is scanned at the width of the narrowest. */
export class PulseTrain implements Finding {
  readonly kind = "pulse-train";

  private constructor(
    private readonly due: Scan,
    private readonly made: Scan | undefined,
  ) {}

  static find(aim: Aim): PulseTrain | undefined {
    if (aim.count < 2 || aim.problem.witnesses !== undefined) return undefined;
    const scans = aim.recall(Scans);
    const made = scans.latest;
    const due = scans.isHopeless ? undefined : chooseScan(aim, made);
    scans.latest = due ?? made;
    return due && new PulseTrain(due, made);
  }

  concerns({ cell: { a, b } }: Part): boolean {
    return a < this.due.b && b > this.due.a && b - a > 2 * this.due.spacing;
  }

  *remedy({ cell, fits }: Reading, aim: Aim): Probing<Successor[]> {
    if (pointsIn(this.due) > POINTS_PER_INTERVAL * aim.capacity) {
      aim.recall(Scans).isHopeless = true;
      return [{ cell, finding: { kind: this.kind, overrule: () => this.tooNarrow() } }];
    }
    return yield* search(cell, this.pointsOn(cell), aim.problem.width, (sample) => {
      let excess = 0;
      for (const { piece, component } of fits)
        excess = Math.max(excess, Math.abs(misfitOf(piece, component, sample)) - NOISE * piece.noise);
      return excess;
    });
  }

  private pointsOn({ a, b }: Cell): number[] {
    const { due, made } = this;
    const [from, to] = [Math.max(a, due.a), Math.min(b, due.b)];
    const length = Math.ceil((to - from) / due.spacing);
    const xs: number[] = [];
    for (let i = 0; i < length; i++) xs.push(from + (to - from) * ((i + 0.5) / length));
    return made && made.spacing <= due.spacing ? xs.filter((x) => x < made.a || x > made.b) : xs;
  }

  private tooNarrow(): Verdict {
    const more = limitFor(pointsIn(this.due) / POINTS_PER_INTERVAL);
    const cures = [...(more ? [more] : []), { kind: "add-points" } as const];
    return {
      status: "limit-reached",
      diagnosis: { cause: "pulse-train", ...across(this.due), cures },
      unbounded: true,
    };
  }
}

const pointsIn = ({ a, b, spacing }: Scan): number => (b - a) / spacing;

/** The whole range if that is affordable, and else the stretch that the pulses span and twice as much on each side. */
function chooseScan(aim: Aim, made: Scan | undefined): Scan | undefined {
  const { problem, tolerance, capacity } = aim;
  const [from, to] = [problem.stops[0], problem.stops[problem.stops.length - 1]];
  const all = pulsesIn(aim.parts(), problem);
  if (all.length === 0) return undefined;
  const extent = Math.min(to - from, all[all.length - 1].x - all[0].x + BESIDE_ONE * all[0].width);
  const pulses = all.filter(({ height }) => height * extent > tolerance);
  if (pulses.length === 0) return undefined;

  const narrowest = pulses.reduce((least, { width }) => Math.min(least, 0.6 * width), Infinity);
  // A width is only roughly known, so a scan that was fine enough is not made again for a little less.
  const spacing = made && made.spacing < 1.3 * narrowest ? made.spacing : narrowest;
  if (spacing * problem.scan >= to - from) return undefined;
  const [first, last] = [pulses[0].x, pulses[pulses.length - 1].x];
  const margin = Math.max(2 * (last - first), (BESIDE_ONE / 2) * spacing);
  const around = { a: Math.max(from, first - margin), b: Math.min(to, last + margin), spacing };
  const allowed = [BESIDE_ONE + 1, BESIDE_TWO][pulses.length - 1] ?? POINTS_PER_INTERVAL * capacity;
  const affordable = [{ a: from, b: to, spacing }, around].find((scan) => pointsIn(scan) <= allowed);
  const due = affordable ?? (pulses.length >= TRAIN ? around : undefined);
  const covered =
    made?.spacing === spacing &&
    made.a <= Math.max(from, first - margin / 2) &&
    made.b >= Math.min(to, last + margin / 2);
  return covered && !(due?.a === from && due.b === to && pointsIn(made) < pointsIn(due)) ? undefined : due;
}
