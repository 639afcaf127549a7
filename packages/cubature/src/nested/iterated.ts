import type { Result } from "@quadkit/adaptive";
import { SteppedQuad } from "@quadkit/robust";
import { normalDensity } from "../domains/normal.js";
import type { Limits } from "../limits.js";
import { zeros } from "../problem.js";
import { type Sampler, type Sampling, weighted } from "../sampler.js";
import { type Forecast, integralOf, marksOf, neighbours, type Slice, Slices, spotsOf } from "./slices.js";

/** Each level is this many times as accurate as the one outside it, to which its error is noise. */
const TIGHTER = 5;
/**
 * A slice within this share of its place from a limit stands for so little length that it may be less
 * accurate. That is where a singularity leaves f too few doubles for more.
 */
const CROWDED = 1e-5;
const LOOSEST = 1e-3;
/** A thin feature is followed from slice to slice in at most so many passes. */
const MOST_PASSES = 10;
/** Slices are compared each time that their number grows by this factor, before `quad` hunts a jump that is only a lost feature. */
const GROWTH = 1.5;
const MOST_INTERVALS = 1000;
/** The distances from a limit, as shares of the range, at which a known peak beside it is looked for. */
const RUNGS = /* @__PURE__ */ Array.from({ length: 8 }, (_, rung) => 2 ** (-8 - 2 * rung));

export interface Aim {
  readonly relTol: number;
  readonly absTol: number;
}

/** A `quad` that has failed: along which axis, and at what values of the variables before it. */
export interface Failure {
  readonly result: Result;
  readonly point: readonly number[];
  /** How far those are from their limits. */
  readonly room: number;
}

/** What one integral along an axis goes by. */
interface Task extends Aim, Forecast {
  readonly axis: number;
  /** The neighbouring slices, whose own slices guide those of this one. */
  readonly guides: readonly Slice[];
}

/** One iterated integral, by `quad` within `quad`. Each slice looks where its neighbours have found something. */
export class Iterated {
  /** The outermost result, and for each axis the most central failure that left no bound. */
  result: Result | undefined = undefined;
  readonly failures: (Failure | undefined)[] = [];
  /** Whether a feature was still spreading from slice to slice when the passes ran out. */
  unsettled = false;
  positive = false;
  negative = false;
  /** The coordinates of the variables that are fixed for now, each with its limits. */
  private readonly fixed: { x: number; from: number; to: number }[] = [];

  /**
   * @param landmarks Points of the region that must be looked at.
   * @param known Those of them that the caller has named.
   * @param absolute Whether to integrate |f|.
   */
  constructor(
    private readonly region: Limits,
    private readonly sampler: Sampler,
    private readonly landmarks: readonly (readonly number[])[],
    private readonly known: readonly (readonly number[])[],
    private readonly absolute: boolean,
  ) {}

  integrate(aim: Aim): Sampling<Omit<Slice, "x">> {
    const points = this.region.dimension === 1 ? this.landmarks.flat() : [];
    return this.along({ ...aim, axis: 0, guides: [], points, witnesses: [] });
  }

  private *along(task: Task): Sampling<Omit<Slice, "x">> {
    const { region, fixed, sampler } = this;
    const { axis, relTol, absTol, points } = task;
    for (let i = 0; i < axis; i++) region.choose(i, fixed[i].x, fixed[i].from, fixed[i].to);
    region.enter(axis);
    const { from, to } = region;
    const witnesses = [
      ...task.witnesses,
      ...this.landmarksOn(axis, Math.abs(to - from)),
      ...this.rungsOn(axis, from, to),
    ];
    // With one variable there has been no survey, so `quad` must make its own search.
    const options = {
      relTol,
      absTol,
      points,
      witnesses: region.dimension > 1 || sampler.scale ? witnesses : undefined,
      maxIntervals: axis === 0 ? 5 * MOST_INTERVALS : MOST_INTERVALS,
    };
    const slices = new Slices();
    const begin = (): SteppedQuad => new SteppedQuad(from, to, options, sampler);
    const quad = yield* axis === region.dimension - 1
      ? this.overPoints(begin())
      : this.overSlices(begin, from, to, task, slices);

    const { result, magnitude, breaks, peaks } = quad.finish();
    const size = sampler.norm.of(quad.values);
    const hopeless = axis > 0 && result.status !== "ok" && result.error > magnitude / TIGHTER + absTol;
    const bounded = result.error < Infinity && Number.isFinite(size) && !hopeless;
    if (axis === 0) this.result = result;
    const outer = fixed.slice(0, axis);
    const room = Math.min(...outer.map(({ x, from, to }) => Math.min(Math.abs(x - from), Math.abs(to - x))));
    if (!bounded && room >= (this.failures[axis]?.room ?? 0))
      this.failures[axis] = { result, point: outer.map(({ x }) => x), room };
    return {
      // The level outside steps over a slice with no value, if it is one of few.
      values: bounded ? quad.values : quad.values.map(() => Number.NaN),
      size: bounded ? size : Number.NaN,
      error: result.error + integralOf(slices.all, "error"),
      magnitude: Math.max(magnitude, integralOf(slices.all, "magnitude")),
      breaks,
      spots: spotsOf(breaks, peaks),
      marked: slices.sample(),
    };
  }

  private *overPoints(quad: SteppedQuad): Sampling<SteppedQuad> {
    while (quad.advance()) yield* this.sampleLine(quad);
    return quad;
  }

  /** `quad` begins anew whenever a slice that it has used is mended, which costs no evaluations. */
  private *overSlices(
    begin: () => SteppedQuad,
    from: number,
    to: number,
    task: Task,
    slices: Slices,
  ): Sampling<SteppedQuad> {
    const retried = new Set<string>();
    let quad = begin();
    for (let passes = 0, due = 0; ; ) {
      const isDone = !quad.advance();
      const { xs, ys, count } = quad.batch;
      for (let i = 0; i < count && !isDone; i++) {
        const slice = slices.at(xs[i]) ?? (yield* this.slice(xs[i], from, to, task, slices));
        slices.put(slice);
        ys.set(slice.values, i * this.sampler.width);
      }
      if (!isDone && slices.all.length < due) continue;
      due = GROWTH * slices.all.length;
      const isMended = yield* this.reconcile(from, to, task, slices, retried);
      if (isDone && (!isMended || ++passes === MOST_PASSES)) {
        this.unsettled ||= isMended;
        return quad;
      }
      if (isMended) quad = begin();
    }
  }

  private *slice(
    x: number,
    from: number,
    to: number,
    outer: Task,
    slices: Slices,
    side = 0,
  ): Sampling<Slice> {
    const weight = this.region.normal ? normalDensity(x) : 1;
    if (weight === 0) return { x, ...zeros(this.sampler.width), breaks: [], spots: [], marked: [] };
    this.fixed[outer.axis] = { x, from, to };
    const cousins = outer.guides.flatMap(({ marked }) => neighbours(marked, x));
    const { points, witnesses } = slices.forecast(x, side);
    const length = Math.abs(to - from);
    const room = Math.min(Math.abs(x - from), Math.abs(to - x));
    const slack = Math.max(1, (CROWDED * Math.min(length, Math.abs(x))) / room);
    const inner = yield* this.along({
      axis: outer.axis + 1,
      relTol: Math.min((slack * outer.relTol) / TIGHTER, Math.max(outer.relTol, LOOSEST)),
      absTol: outer.absTol / TIGHTER / length,
      guides: [...slices.guidesAt(x), ...cousins],
      points,
      witnesses: [...witnesses, ...cousins.flatMap(({ spots }) => spots)],
    });
    return {
      ...inner,
      x,
      values: inner.values.map((value) => weight * value),
      size: weight * inner.size,
      error: weight * inner.error,
      magnitude: weight * inner.magnitude,
    };
  }

  /** Takes a slice again if its neighbour has found more than it has, and says whether that changed any. */
  private *reconcile(
    from: number,
    to: number,
    task: Task,
    slices: Slices,
    retried: Set<string>,
  ): Sampling<boolean> {
    const { all } = slices;
    let changed = false;
    for (const step of [1, -1]) {
      for (let i = step > 0 ? 1 : all.length - 2; i >= 0 && i < all.length; i += step) {
        const [slice, neighbour] = [all[i], all[i - step]];
        if (marksOf(neighbour) <= marksOf(slice) || neighbour.spots.length === 0) continue;
        const pair = `${slice.x} ${neighbour.x}`;
        if (retried.has(pair)) continue;
        retried.add(pair);
        const again = yield* this.slice(slice.x, from, to, task, slices, -step);
        if (marksOf(again) <= marksOf(slice)) continue;
        // A crowded slice is too inexact to show a change, but its marks still lead on to the next.
        slices.put(again);
        const change = this.sampler.norm.of(again.values.map((value, k) => value - slice.values[k]));
        changed ||= change > again.error + slice.error;
      }
    }
    return changed;
  }

  private *sampleLine({ batch: line }: SteppedQuad): Sampling<void> {
    const { sampler, fixed, region } = this;
    const { batch, dimension, width } = sampler;
    const { count } = line;
    batch.reserve(count);
    const { xs } = batch;
    for (let i = 0, at = 0; i < count; i++) {
      for (let axis = 0; axis < dimension - 1; axis++) xs[at++] = fixed[axis].x;
      xs[at++] = line.xs[i];
    }
    const ys = yield* sampler.values(count);
    for (let i = 0, at = 0; i < count; i++) {
      const weight = region.normal ? normalDensity(line.xs[i]) : 1;
      for (let k = 0; k < width; k++, at++) {
        const y = weighted(ys[at], weight);
        if (y > 0) this.positive = true;
        if (y < 0) this.negative = true;
        line.ys[at] = this.absolute ? Math.abs(y) : y;
      }
    }
  }

  /** A face may be one point, as the origin of polar coordinates is. A known peak beside it then crosses every line. */
  private rungsOn(axis: number, from: number, to: number): number[] {
    const length = to - from;
    if (axis === 0 || !Number.isFinite(length)) return [];
    const isBeside = (limit: number): boolean =>
      this.known.some((point) => Math.abs((point[axis] - limit) / length) < RUNGS[0]);
    return [
      ...(isBeside(from) ? RUNGS.map((share) => from + share * length) : []),
      ...(isBeside(to) ? RUNGS.map((share) => to - share * length) : []),
    ];
  }

  /** The landmarks on the line through the fixed coordinates. One may lie just beside what it has shown. */
  private landmarksOn(axis: number, length: number): number[] {
    const through = this.landmarks.filter((point) =>
      point.every((x, i) => i >= axis || x === this.fixed[i].x),
    );
    const shifts = axis === this.region.dimension - 1 && length < Infinity ? [0, -1, 1, -4, 4, -16, 16] : [0];
    return through.flatMap((point) =>
      shifts.map((shift) => point[axis] + (shift && (shift * length) / 1024)),
    );
  }
}
