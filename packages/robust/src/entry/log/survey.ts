import { Integration } from "../../engine/integration.js";
import type { Problem } from "../../engine/problem.js";
import { climb, type Summit } from "./climb.js";
import { crownsOf } from "./crown.js";
import type { Profile } from "./profile.js";

const EVEN_POINTS = 64;
/** A wide range is looked at out to this distance, and further only while logF rises. */
const REACH = 1e12;
/** With distances this ratio apart, a peak shows beside another of like width, however close they are. */
const RATIO = 1.5;
/** A pass climbs this many crowns, highest first, and one more for each summit that is known to matter. */
const CROWNS_PER_PASS = 64;
/** So many summits are looked around even if they do not matter, since a greater one may stand behind. */
const FIRST_SUMMITS = 8;
/** A summit matters down to this far, in logarithm, below the share of the greatest that the tolerance allows. */
const MARGIN = 10;

/** The search for the peaks of logF. They show from far away, where exp(logF) has long underflowed. */
export class Survey {
  /** The summit with the most mass. */
  greatest: Summit | undefined = undefined;
  private readonly summits: Summit[] = [];

  /** Takes a first look: wherever `quad` would start, which includes its scan and hints, and on a grid. */
  constructor(
    private readonly profile: Profile,
    private readonly problem: Problem,
    private readonly tolerance: number,
  ) {
    const { stops } = problem;
    const [from, to] = [stops[0], stops[stops.length - 1]];
    const start = new Integration(problem);
    if (!start.advance()) return;
    profile.sample(start.batch);
    const even = Array.from(
      { length: EVEN_POINTS },
      (_, i) => from + (to - from) * ((i + 0.5) / EVEN_POINTS),
    );
    const wide = to - from > EVEN_POINTS ? ladderAround(Math.min(Math.max(from, 0), to), 1, REACH) : [];
    profile.lookAt([...even, ...wide]);
  }

  /** The summits whose mass may count. */
  get significant(): Summit[] {
    return this.summits.filter((summit) => this.matters(summit));
  }

  get divergesAt(): number | undefined {
    return this.summits.find((summit) => summit.divergesAt !== undefined)?.divergesAt;
  }

  /** Whether there are more peaks than intervals to give them. */
  get isOverrun(): boolean {
    return this.significant.length > this.problem.tolerance.goal.maxIntervals;
  }

  /** Climbs the crowns that the profile shows, for as long as that pays. Gives the new summits that matter. */
  explore(): Summit[] {
    const { profile, summits } = this;
    const known = summits.length;
    for (let pays = true; pays && !this.isOverrun; ) {
      const spots = profile.spots();
      const crowns = crownsOf(spots)
        .filter(({ first, last }) => !spots.slice(first, last + 1).some((spot) => spot.climbed))
        .sort((p, q) => spots[q.top].y - spots[p.top].y)
        .slice(0, CROWNS_PER_PASS + this.significant.length);
      pays = false;
      for (const crown of crowns) {
        const summit = climb(profile, spots, crown);
        summits.push(summit);
        if (summit.mass > (this.greatest?.mass ?? -Infinity)) this.greatest = summit;
        if (summit.divergesAt !== undefined) return [];
        if (summits.length > FIRST_SUMMITS && !this.matters(summit)) continue;
        pays = true;
        const { x, width, wasSharp } = summit;
        if (wasSharp) profile.lookAt(ladderAround(x, width, Math.max(EVEN_POINTS, Math.abs(x))));
      }
    }
    return summits.slice(known).filter((summit) => this.matters(summit));
  }

  private matters({ mass }: Summit): boolean {
    return mass >= (this.greatest?.mass ?? mass) + Math.log(this.tolerance) - MARGIN;
  }
}

/** Places on both sides of a centre, at distances from `nearest` to `furthest`. */
function ladderAround(centre: number, nearest: number, furthest: number): number[] {
  const xs: number[] = [];
  for (let distance = nearest; distance < furthest; distance *= RATIO)
    xs.push(centre - distance, centre + distance);
  return xs;
}
