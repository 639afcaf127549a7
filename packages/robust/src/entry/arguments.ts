import { type Call, type CallSpec, Goal, type Options, Tolerance } from "@quadkit/adaptive";
import { INTEGRAL } from "../engine/accuracy.js";
import { justBeyond } from "../engine/cells/doubles.js";
import { NONE } from "../engine/cells/nodes.js";
import type { Norm } from "../engine/norm.js";
import type { Problem } from "../engine/problem.js";
import { readWeight, type Weight } from "./weight.js";

/** The options of `quad`: the common ones, and what you know about the function. */
export interface QuadOptions<Vectorized extends boolean = false> extends Options<Vectorized> {
  /**
   * Where f jumps, is singular or has a narrow peak, in any order. f is never evaluated there.
   * Repeats, and points not strictly inside the range, are dropped.
   */
  points?: ArrayLike<number> | undefined;
  /**
   * First look at this many even points of a finite range, so that nothing wider than their spacing is missed.
   * Up to 1,000,000.
   */
  scan?: number | undefined;
  /** A factor of the integrand, which f leaves out. */
  weight?: Weight | undefined;
}

/** The spec of a member of the `quad` family, with the options of its own. */
export function familySpec(name: string, ...options: string[]): CallSpec {
  return { name, options: ["points", "scan", ...options], maxIntervals: 5000, onFailure: "throw" };
}

/** Checks the arguments that the whole family shares. */
export function readProblem(
  call: Call,
  a: number,
  b: number,
  options: QuadOptions<boolean> | undefined,
  width = 1,
  norm?: Norm,
): Problem {
  const from = Math.min(call.number("a", a), call.number("b", b));
  const to = Math.max(a, b);
  const points = options?.points === undefined ? undefined : call.points(options.points, a, b);
  const kernel = options?.weight === undefined ? undefined : readWeight(call, options.weight, a, b);
  let { goal } = call;
  if (points && options?.maxIntervals === undefined) {
    goal = new Goal(goal.relTol, goal.absTol, goal.maxIntervals + INTERVALS_PER_POINT * points.length);
  } else if (points && points.length >= goal.maxIntervals) {
    throw call.mistake("maxIntervals", `above the ${points.length} break points`, goal.maxIntervals, true);
  }
  const vanishes = options?.weight?.kind === "sin" && options.weight.omega === 0;
  const stops = from === to || vanishes ? [] : points ? withoutTouching([from, ...points, to]) : [from, to];
  return {
    stops,
    hints: stops.length > 0 ? (call.abilities?.hints?.(from, to) ?? NONE) : NONE,
    witnesses: undefined,
    scan: options?.scan === undefined ? 0 : readScan(call, options.scan, to - from, width),
    sign: a > b ? -1 : 1,
    width,
    norm,
    kernel,
    tolerance: new Tolerance(goal, options?.absTol === undefined),
    accuracy: INTEGRAL,
  };
}

/** What each break point adds to the default limit. */
const INTERVALS_PER_POINT = 10;

const MOST_SCANNED = 1_000_000;
/** A scan keeps all that it has seen, so one of a wide vector has fewer points. */
const MOST_SCANNED_VALUES = 32_000_000;

function readScan(call: Call, scan: number, length: number, width: number): number {
  call.count("scan", scan, Math.min(MOST_SCANNED, Math.floor(MOST_SCANNED_VALUES / width)));
  if (length !== Infinity) return scan;
  throw call.mistake(
    "scan",
    "left out on an infinite range (scan a finite part, and add the rest)",
    scan,
    true,
  );
}

/** Drops break points that leave no double between them and a neighbour to sample at. */
function withoutTouching(stops: readonly number[]): number[] {
  const last = stops.length - 1;
  return stops.filter(
    (x, i) => i === 0 || i === last || (justBeyond(stops[i - 1], 1) < x && justBeyond(x, 1) < stops[last]),
  );
}
