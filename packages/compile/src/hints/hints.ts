import type { Expression, ParameterValues } from "@quadkit/formula";
import { contains, type Scalar, toScalar } from "../tree.js";
import { type Scene, type Solver, solverFor } from "./solver.js";
import { type Watched, watchedParts } from "./watched.js";

/** A feature is narrow below this share of the range. The first nodes of `quad` see one that is wider. */
const NARROW = 1 / 64;
/** A place that is within this share of its size from another, or from a limit, is the same place. */
const SAME_PLACE = 8 * Number.EPSILON;

/** Shares of a range, spaced unevenly so that no wave keeps in time with them. */
const GLANCE = /* @__PURE__ */ Array.from({ length: 14 }, (_, i) => (1 - Math.cos((Math.PI * i) / 13)) / 2);
/** A part is mild if a glance shows it this many times too slow to be narrow. */
const MILDNESS = 8;

/** Finds where a formula in one variable may hide something narrow. It serves all values of the parameters. */
export class Hints {
  /** Made at the first request, since most routines never ask. */
  private watchers: readonly Watcher[] | undefined = undefined;

  constructor(private readonly expression: Expression) {}

  /** The places strictly between `a` and `b`, ascending. */
  between(a: number, b: number, values: ParameterValues): number[] {
    this.watchers ??= watchedParts(this.expression).map((each) => new Watcher(each));
    const hints: number[] = [];
    for (const watcher of this.watchers) {
      for (const x of watcher.placesAround(a, b, values))
        if (isBelow(a, x) && isBelow(x, b)) hints.push(x + 0);
    }
    if (hints.length < 2) return hints;
    return hints.sort((x, y) => x - y).filter((x, i) => i === 0 || isBelow(hints[i - 1], x));
  }
}

const isBelow = (x: number, y: number): boolean => y - x > SAME_PLACE * Math.min(Math.abs(x), Math.abs(y));

/** One watched part, with its last answer. */
class Watcher {
  private readonly role: Watched["role"];
  private readonly solve: Solver;
  private readonly part: Scalar;
  private readonly hasParameters: boolean;
  private readonly numerator: Scalar | undefined;
  private scene: Scene | undefined = undefined;
  private places: readonly number[] = [];
  /** The last limits, as given and as rounded. */
  private a = Number.NaN;
  private b = Number.NaN;
  private from = Number.NaN;
  private to = Number.NaN;

  constructor({ part, role, numerator }: Watched) {
    this.role = role;
    this.solve = solverFor(part);
    this.part = toScalar(part);
    this.numerator = numerator && toScalar(numerator);
    this.hasParameters = contains(part, "parameter") || contains(numerator ?? part, "parameter");
  }

  /** Its narrow places in a range that is rounded outward, so that nearby limits share one answer. */
  placesAround(a: number, b: number, values: ParameterValues): readonly number[] {
    const { scene } = this;
    const current = scene !== undefined && (!this.hasParameters || scene.values === values);
    if (current && a === this.a && b === this.b) return this.places;
    if (a !== this.a || b !== this.b) this.cover(a, b);
    if (current && scene.from === this.from && scene.to === this.to) return this.places;

    const { from, to } = this;
    const found: number[] = [];
    this.scene = { values, from, to, isMild: () => this.isMild(values) };
    this.solve(0, this.scene, found);
    this.places = found.filter(
      (x, i) => from < x && x < to && x !== found[i - 1] && this.isNarrow(x, values),
    );
    return this.places;
  }

  private cover(a: number, b: number): void {
    const unit = 2 ** Math.floor(Math.log2(b - a) - 1);
    const rounds = unit > 0 && unit < Infinity;
    this.a = a;
    this.b = b;
    this.from = rounds ? unit * Math.floor(a / unit) : a;
    this.to = rounds ? unit * Math.ceil(b / unit) : b;
  }

  /** Whether the part changes too slowly, from each point of a glance to the next, to make anything narrow. */
  private isMild(values: ParameterValues): boolean {
    const { part, from, to } = this;
    if (to - from === Infinity) return false;
    for (let i = 1, previous = part(values, from); i < GLANCE.length; i++) {
      const y = part(values, from + (to - from) * GLANCE[i]);
      const scale = this.role === "argument" ? 1 : Math.min(Math.abs(y), Math.abs(previous));
      const allowed = (scale * (GLANCE[i] - GLANCE[i - 1])) / (MILDNESS * NARROW);
      if (!(Math.abs(y - previous) < allowed) || (this.role === "switch" && y * previous <= 0)) return false;
      previous = y;
    }
    return true;
  }

  private isNarrow(x: number, values: ParameterValues): boolean {
    const { part, role } = this;
    const length = this.to - this.from;
    const step = NARROW * (length < Infinity ? length : 2 * Math.max(1, Math.abs(x)));
    const [left, here, right] = [part(values, x - step), part(values, x), part(values, x + step)];
    if (role === "argument") return Math.abs(left - here) > 1 || Math.abs(right - here) > 1;
    const doubled = 2 * Math.abs(here);
    if (!(Math.abs(left) > doubled || Math.abs(right) > doubled)) return false;
    // Beside 0/0, as in (1 - cos x)/x^2, a close look finds only rounding.
    return this.numerator === undefined || this.numerator(values, x) !== 0;
  }
}
