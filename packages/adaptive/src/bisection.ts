import type { Extrapolated } from "@quadkit/extrapolation";
import type { Rule } from "@quadkit/rules";
import type { Abilities, FusedRules } from "./abilities.js";
import { Acceleration } from "./acceleration.js";
import type { Gauge, Strategy } from "./driver.js";
import { type Goal, ROUNDING_LEVEL } from "./goal.js";
import type { Hooks } from "./hooks.js";
import type { Mesh } from "./mesh.js";
import { Panel } from "./panel.js";
import type { Status } from "./result.js";
import type { Scheme } from "./scheme.js";
import { renew, Stock } from "./stock.js";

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
export class Bisection implements Strategy<Panel>, Gauge<Panel> {
  rule!: Rule<Panel>;
  /** The extrapolated limit, if that is the answer and not the sum of the mesh. */
  limit: Extrapolated | undefined = undefined;
  /** The interval around which the subdivision collapsed, if it did. */
  collapsed: Panel | undefined = undefined;
  #abilities: Abilities | undefined;
  #hooks: Hooks | undefined;
  #scheme!: Scheme;
  #goal!: Goal;
  #stalls = 0;
  #setbacks = 0;
  #acceleration: Acceleration | undefined;
  readonly #accelerator = new Acceleration();
  readonly #stock = new Stock();
  readonly #whole = [new Panel(0, 0)];

  /**
   * Begins an integration. The panels of the last are then overwritten.
   *
   * @param hooks Without them, only the scheme's rule and extrapolation count.
   */
  reset(scheme: Scheme, goal: Goal, abilities: Abilities | undefined, hooks?: Hooks): void {
    this.#hooks = hooks;
    this.#scheme = scheme;
    this.#goal = goal;
    this.rule = scheme.rule;
    this.#abilities = abilities;
    this.#stalls = this.#setbacks = 0;
    this.limit = this.collapsed = this.#acceleration = undefined;
    this.#stock.reclaim();
  }

  /** A list of the one panel that the integration starts from. The caller sets its ends. */
  start(): Panel[] {
    renew(this.#whole[0], 0);
    return this.#whole;
  }

  measure(panels: readonly Panel[]): number {
    return this.#scheme.fuse?.(panels, this.#abilities?.fusedRules?.() as FusedRules) ?? 0;
  }

  split(panel: Panel): Panel[] {
    const { a, b, depth } = panel;
    let cut = 0.5 * a + 0.5 * b;
    if (this.#scheme.split !== undefined && this.#hooks) {
      const chosen = this.#hooks.cut(this.#scheme, panel);
      if (chosen === "whole") return [new Panel(a, b, depth + 1)];
      cut = +chosen;
    }
    const pair = this.#stock.take();
    const left = renew(pair[0], depth + 1);
    const right = renew(pair[1], depth + 1);
    left.a = a;
    left.b = right.a = cut;
    right.b = b;
    return pair;
  }

  review(mesh: Mesh, parent: Panel | undefined, children: readonly Panel[]): Status | undefined {
    if (!Number.isFinite(mesh.value) || Number.isNaN(mesh.error)) return "non-finite";
    if (parent === undefined) return this.#reviewStart(mesh, children);

    if (children.length === 2) this.#countSignsOfRounding(mesh, parent, children[0], children[1]);
    if (mesh.error <= this.#goal.tolerance(mesh.value, mesh.magnitude)) return this.#acceptSum(mesh, "ok");

    let status =
      this.#scheme.stop !== undefined && this.#hooks
        ? this.#scheme.stop(this.#hooks.progress(mesh, this.#goal, this.#stalls, this.#setbacks))
        : this.#stopAtRounding();
    const spent = Math.max(mesh.count, parent.depth + 2) >= this.#goal.maxIntervals;
    if (spent && status !== "ok") status = "limit-reached";
    if (children.length === 2 && hasCollapsed(parent)) {
      this.collapsed = parent;
      status = "bad-integrand";
    }
    status ??= this.#acceleration?.step(mesh, parent, children);
    return status === undefined ? undefined : this.#conclude(mesh, status);
  }

  #reviewStart(mesh: Mesh, panels: readonly Panel[]): Status | undefined {
    const scheme = this.#scheme;
    const goal = this.#goal;
    let crude = false;
    for (let i = 0; i < panels.length; i++) crude ||= panels[i].crude;
    const full = mesh.count >= goal.maxIntervals;
    if (mesh.error <= goal.tolerance(mesh.value, mesh.magnitude)) {
      const trusted =
        scheme.trustStart && this.#hooks
          ? scheme.trustStart(this.#hooks.progress(mesh, goal, 0, 0))
          : !crude || mesh.error === 0;
      if (trusted || (full && mesh.error === 0)) return "ok";
    } else if (mesh.error <= ROUNDING_LEVEL * mesh.magnitude && !full) return "roundoff";
    if (full) return "limit-reached";

    if (crude && panels.length > 1 && scheme.extrapolate) this.#hooks?.distrust(mesh, panels);
    if (scheme.extrapolate) {
      const fromDepth = scheme.extrapolate === true ? 0 : scheme.extrapolate.fromDepth;
      this.#acceleration = this.#accelerator.start(mesh, goal, fromDepth);
    }
    return undefined;
  }

  #countSignsOfRounding(mesh: Mesh, parent: Panel, left: Panel, right: Panel): void {
    const error = left.error + right.error;
    if (error < STALLED_ERROR * parent.error || left.crude || right.crude) return;
    const value = left.value + right.value;
    if (Math.abs(parent.value - value) <= STALLED_VALUE * Math.abs(value)) {
      this.#stalls++;
      this.#acceleration?.noteStall();
    }
    if (mesh.count > EARLY_INTERVALS && error > parent.error) this.#setbacks++;
  }

  #stopAtRounding(): Status | undefined {
    const patience = this.#acceleration === undefined ? MAX_STALLS : MAX_STALLS_WITH_EXTRAPOLATION;
    return this.#stalls >= patience || this.#setbacks >= MAX_SETBACKS ? "roundoff" : undefined;
  }

  /** Settles on the extrapolated limit or on the plain sum, whichever is the better. */
  #conclude(mesh: Mesh, status: Status): Status {
    const acceleration = this.#acceleration;
    if (!acceleration) return this.#acceptSum(mesh, status);
    const verdict = acceleration.conclude(mesh, status);
    if (!verdict.limit) return this.#acceptSum(mesh, verdict.status);
    this.limit = verdict.limit;
    return verdict.status;
  }

  #acceptSum(mesh: Mesh, status: Status): Status {
    // The running error is the one that was tested, so it is the one reported.
    const { error } = mesh;
    mesh.resum();
    mesh.error = Math.max(error, 0);
    return status;
  }
}

function hasCollapsed({ a, b }: Panel): boolean {
  const bound = COLLAPSED_RATIO * (Math.abs(0.5 * a + 0.5 * b) + COLLAPSED_WIDTH);
  return b <= bound && -a <= bound;
}
