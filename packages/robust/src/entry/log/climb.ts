import { closestApproach, LARGEST_DISTANCE, midwayInDoubles } from "../../engine/cells/doubles.js";
import { type Crown, crownsOf, depthAt } from "./crown.js";
import { byPlace, type Profile, type Spot } from "./profile.js";

/** A peak of logF, or its highest stretch beside a stop. */
export interface Summit {
  /** Where the integration should look. */
  readonly x: number;
  readonly height: number;
  readonly width: number;
  /** Roughly the logarithm of its integral. */
  readonly mass: number;
  /** Whether it is well above all that had been seen of it before the climb. */
  readonly wasHidden: boolean;
  /** Whether it is narrower than the spacing of the samples that showed it. */
  readonly wasSharp: boolean;
  /** Whether f drops to almost nothing within a few doubles on both sides. */
  readonly isNeedle: boolean;
  /** The stop toward which the mass of an octave rises as far as doubles go, if there is one. */
  readonly divergesAt: number | undefined;
}

/** Each step toward a stop changes the distance by this factor. */
const STRIDE = 16;
/** A needle drops by more than this in logF, which no integrable singularity does from one double to the next. */
const NEEDLE_DROP = 8;
/** A logF that has risen this high is about to overflow itself. */
const BEYOND_SCALING = 1e150;

/** Refines a crown of a profile until its top and its width are known. */
export function climb(profile: Profile, all: readonly Spot[], start: Crown): Summit {
  let { spots, crown } = around(all, start);
  let rounds = 0;
  for (let rising = true; ; rounds++) {
    const flanks = [...flankStep(spots, crown, -1), ...flankStep(spots, crown, 1)];
    if (flanks.length === 0 && !rising) break;
    const height = spots[crown.top].y;
    // Two equal samples can be far down on either side of a peak.
    const wanted = [...flanks, ...widestGapStep(spots, crown)];
    const found = profile.lookAt(wanted);
    if (found.length === 0) break;
    const merged = [...spots, ...found].sort(byPlace);
    const highest = crownsOf(merged).reduce<Crown | undefined>(
      (best, each) => (best && merged[best.top].y >= merged[each.top].y ? best : each),
      undefined,
    );
    if (highest === undefined) break;
    ({ spots, crown } = around(merged, highest));
    rising = spots[crown.top].y - height > depthAt(height) / 4;
    // A flank with no value would be asked for again for ever.
    if (!rising && found.length < wanted.length) break;
  }
  spots[crown.top].climbed = true;
  return describe(spots, crown, all[start.top].y, rounds > 1);
}

/** A crown with one spot more on each side. */
function around(spots: readonly Spot[], { first, top, last }: Crown): { spots: Spot[]; crown: Crown } {
  const crown = { first: 1, top: top - first + 1, last: last - first + 1 };
  return { spots: spots.slice(first - 1, last + 2), crown };
}

/** The next place to look at beyond one end of a crown, unless that end is known well enough. */
function flankStep(spots: readonly Spot[], { first, last }: Crown, side: -1 | 1): number[] {
  const end = side < 0 ? first : last;
  const [edge, outer] = [spots[end], spots[end + side]];
  if (outer.isStop)
    return massFallsToward(outer.x, edge, spots[end - side]) ? [] : stepToward(outer.x, edge.x);
  return Math.abs(outer.x - edge.x) <= (spots[last].x - spots[first].x) / 2 ? [] : between(edge.x, outer.x);
}

function widestGapStep(spots: readonly Spot[], { first, last }: Crown): number[] {
  let widest = first;
  for (let i = first + 1; i < last; i++)
    if (spots[i + 1].x - spots[i].x > spots[widest + 1].x - spots[widest].x) widest = i;
  return first < last ? between(spots[widest].x, spots[widest + 1].x) : [];
}

function between(p: number, q: number): number[] {
  const x = Math.sign(p) * Math.sign(q) > 0 ? midwayInDoubles(p, q) : p / 2 + q / 2;
  return x === p || x === q ? [] : [x];
}

function stepToward(stop: number, from: number): number[] {
  if (Number.isFinite(stop)) {
    const distance = (from - stop) / STRIDE;
    return Math.abs(distance) >= closestApproach(stop) ? [stop + distance] : [];
  }
  const x = Math.sign(stop) * STRIDE * Math.max(1, Math.abs(from));
  return Math.abs(x) <= LARGEST_DISTANCE ? [x] : [];
}

/** Whether an octave of the distance holds less at `near` than at `far`. */
function massFallsToward(stop: number, near: Spot, far: Spot): boolean {
  if (far.isStop) return false;
  const origin = Number.isFinite(stop) ? stop : 0;
  return near.y - far.y + Math.log(Math.abs(near.x - origin)) - Math.log(Math.abs(far.x - origin)) < 0;
}

function describe(spots: readonly Spot[], crown: Crown, before: number, wasSharp: boolean): Summit {
  const { first, top, last } = crown;
  const { x, y: height } = spots[top];
  const [left, right] = [spots[first - 1], spots[last + 1]];
  const width = Math.max(spots[last].x - spots[first].x, closestApproach(x));
  const isCliff = (spot: Spot): boolean =>
    height - spot.y > NEEDLE_DROP && Math.abs(spot.x - x) <= 2 * STRIDE * closestApproach(x);
  const diverges = (stop: Spot, edge: Spot, inner: Spot): boolean =>
    stop.isStop &&
    (stop.x === 0 || !Number.isFinite(stop.x)) &&
    !inner.isStop &&
    (edge.y > BEYOND_SCALING || stepToward(stop.x, edge.x).length === 0) &&
    !massFallsToward(stop.x, edge, inner);
  return {
    x: left.isStop === right.isStop ? x : spots[left.isStop ? last : first].x,
    height,
    width,
    mass: height + Math.log(Math.min(width, Number.MAX_VALUE)),
    wasHidden: height - before > depthAt(height) / 2,
    wasSharp,
    isNeedle: isCliff(left) && isCliff(right),
    divergesAt: diverges(left, spots[first], spots[first + 1])
      ? left.x
      : diverges(right, spots[last], spots[last - 1])
        ? right.x
        : undefined,
  };
}
