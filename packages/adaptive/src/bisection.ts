import type { Rule } from "@quadkit/rules";
import { Acceleration } from "./acceleration.js";
import type { Strategy } from "./driver.js";
import { type Goal, ROUNDING_LEVEL } from "./goal.js";
import type { Mesh } from "./mesh.js";
import { Panel } from "./panel.js";
import type { Status } from "./result.js";
import type { Progress, Scheme } from "./scheme.js";

/** A split has stalled if the value moved by less than this fraction and the error by less than 1%. */
const STALLED_VALUE = 1e-5;
const STALLED_ERROR = 0.99;
/** Until the mesh has this many intervals, an error that rises is detail coming into view. */
const EARLY_INTERVALS = 10;
/** So many signs of rounding end the integration. Extrapolation may still succeed, so it gets longer. */
const MAX_STALLS = 6;
const MAX_STALLS_WITH_EXTRAPOLATION = 10;
const MAX_SETBACKS = 20;
/** An interval that is this narrow, relative to its place or near underflow, has no distinct nodes. */
const COLLAPSED_RATIO = 1 + 100 * Number.EPSILON;
const COLLAPSED_WIDTH = 1000 * 2 ** -1022;

/** QUADPACK's strategy: split the worst interval in two, watch for rounding, and extrapolate if asked. */
export class Bisection implements Strategy<Panel>, Progress {
  readonly rule: Rule<Panel>;
  value = 0;
  error = 0;
  tolerance = 0;
  magnitude = 0;
  intervals = 0;
  stalls = 0;
  setbacks = 0;
  /** The interval around which the subdivision collapsed, if it did. */
  collapsed: Panel | undefined = undefined;
  private acceleration: Acceleration | undefined = undefined;

  constructor(
    private readonly scheme: Scheme,
    private readonly goal: Goal,
  ) {
    this.rule = scheme.rule;
  }

  split(panel: Panel): Panel[] {
    const { a, b, depth } = panel;
    const cut = this.scheme.split ? this.scheme.split(panel) : 0.5 * a + 0.5 * b;
    if (cut === "whole") return [new Panel(a, b, depth + 1)];
    if (!(a <= cut && cut <= b)) {
      throw new RangeError(`split must give a point of the interval [${a}, ${b}], received ${cut}`);
    }
    return [new Panel(a, cut, depth + 1), new Panel(cut, b, depth + 1)];
  }

  review(mesh: Mesh, parent: Panel | undefined, children: readonly Panel[]): Status | undefined {
    this.takeTotals(mesh);
    if (!Number.isFinite(mesh.value) || Number.isNaN(mesh.error)) return "non-finite";
    if (!parent) return this.reviewStart(mesh, children);

    if (children.length === 2) this.countSignsOfRounding(parent, children[0], children[1]);
    if (this.error <= this.tolerance) return this.acceptSum(mesh, "ok");

    let status = this.scheme.stop ? this.scheme.stop(this) : this.stopAtRounding();
    const spent = Math.max(mesh.count, parent.depth + 2) >= this.goal.maxIntervals;
    if (spent && status !== "ok") status = "limit-reached";
    if (children.length === 2 && hasCollapsed(parent)) {
      this.collapsed = parent;
      status = "bad-integrand";
    }
    status ??= this.acceleration?.step(mesh, parent, children);
    return status && this.conclude(mesh, status);
  }

  private reviewStart(mesh: Mesh, panels: readonly Panel[]): Status | undefined {
    const { scheme, goal } = this;
    const crude = panels.some((panel) => panel.crude);
    const full = mesh.count >= goal.maxIntervals;
    if (this.error <= this.tolerance) {
      const trusted = scheme.trustStart ? scheme.trustStart(this) : !crude || this.error === 0;
      if (trusted || (full && this.error === 0)) return "ok";
    } else if (this.error <= ROUNDING_LEVEL * this.magnitude && !full) return "roundoff";
    if (full) return "limit-reached";

    if (crude && panels.length > 1 && scheme.extrapolate) distrustCrude(mesh, panels);
    if (scheme.extrapolate) {
      const fromDepth = scheme.extrapolate === true ? 0 : scheme.extrapolate.fromDepth;
      this.acceleration = new Acceleration(mesh, goal, fromDepth);
    }
    return undefined;
  }

  private takeTotals(mesh: Mesh): void {
    this.value = mesh.value;
    this.error = mesh.error;
    this.magnitude = mesh.magnitude;
    this.intervals = mesh.count;
    this.tolerance = this.goal.tolerance(mesh.value, mesh.magnitude);
  }

  private countSignsOfRounding(parent: Panel, left: Panel, right: Panel): void {
    if (left.crude || right.crude) return;
    const value = left.value + right.value;
    const error = left.error + right.error;
    const unmoved = Math.abs(parent.value - value) <= STALLED_VALUE * Math.abs(value);
    if (unmoved && error >= STALLED_ERROR * parent.error) {
      this.stalls++;
      this.acceleration?.noteStall();
    }
    if (this.intervals > EARLY_INTERVALS && error > parent.error) this.setbacks++;
  }

  private stopAtRounding(): Status | undefined {
    const patience = this.scheme.extrapolate ? MAX_STALLS_WITH_EXTRAPOLATION : MAX_STALLS;
    return this.stalls >= patience || this.setbacks >= MAX_SETBACKS ? "roundoff" : undefined;
  }

  /** Settles on the extrapolated limit or on the plain sum, whichever is the better. */
  private conclude(mesh: Mesh, status: Status): Status {
    const { acceleration } = this;
    if (!acceleration) return this.acceptSum(mesh, status);
    const verdict = acceleration.conclude(mesh, status);
    if (!verdict.limit) return this.acceptSum(mesh, verdict.status);
    this.value = verdict.limit.value;
    this.error = verdict.limit.error;
    return verdict.status;
  }

  private acceptSum(mesh: Mesh, status: Status): Status {
    // The running error is the one that was tested, so it is the one reported.
    this.error = Math.max(mesh.error, 0);
    mesh.resum();
    this.value = mesh.value;
    return status;
  }
}

function hasCollapsed({ a, b }: Panel): boolean {
  return (
    Math.max(Math.abs(a), Math.abs(b)) <= COLLAPSED_RATIO * (Math.abs(0.5 * a + 0.5 * b) + COLLAPSED_WIDTH)
  );
}

/** Charges each crude starting interval with the whole error, so that it is split before extrapolation. */
function distrustCrude(mesh: Mesh, panels: readonly Panel[]): void {
  for (const panel of panels) if (panel.crude && panel.error > 0) panel.error = mesh.error;
  mesh.resum();
  mesh.requeue();
}
