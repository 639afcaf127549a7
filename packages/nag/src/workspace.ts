import { badArgument, type Call, type Diagnosis, type Scheme } from "@quadkit/adaptive";
import { type Explanation, explain, refusal } from "./advice.js";
import { IER, isAtLeast, type Problem, solve } from "./classical.js";
import type { Routine } from "./routines.js";

/** The arguments that Fortran callers pass after the tolerances. */
export interface NagFortranOptions {
  /**
   * The size of `w`, which limits the intervals to `lw / 4`. Nothing of this size is allocated.
   * @defaultValue 800
   */
  lw?: number | undefined;
  /**
   * The size of `iw`, which limits the intervals to `liw` (for `d01an`, `liw / 2`).
   * @defaultValue enough for `lw`
   */
  liw?: number | undefined;
  /**
   * How a failure shows: 0 throws an `Error` whose `cause` is the result, −1 warns on the console and
   * returns, and 1 just returns.
   * @defaultValue 1
   */
  ifail?: -1 | 0 | 1 | undefined;
}

/** The output arguments of a Fortran call. */
export interface NagFortranResult {
  result: number;
  abserr: number;
  /** For n intervals: n left ends, n right ends, n errors, then n values. */
  w: number[];
  /** `iw[0]` is the number of intervals. */
  iw: number[];
  /** 0 on success. */
  ifail: number;
  /** The failure as data. Its cures go by the names of `qags`: `lw` and `liw` are the most intervals. */
  diagnosis?: Diagnosis;
}

// Every host has a console, but the language's own types do not.
declare const console: { warn(message: string): void };

const REALS_PER_INTERVAL = 4;

const mistake = (Kind: ErrorConstructor, { name }: Routine, { message, diagnosis }: Explanation): Error =>
  Object.assign(new Kind(`${name}: ${message}`), { diagnosis });

/** The Fortran side of one call: how many intervals its arrays allow, and how its outcome is reported. */
export class Workspace {
  /** How many intervals fit; it may be fractional. */
  private readonly room: number;
  /** The sizes that must grow for one more interval to fit. */
  private readonly tight: string;
  /** What is wrong with the sizes, if no interval fits. */
  readonly shortage: Explanation | undefined;
  private readonly mode: number;

  constructor(
    private readonly routine: Routine,
    options: NagFortranOptions = {},
    integersPerInterval = 1,
  ) {
    if (typeof options !== "object" || options === null) {
      throw mistake(TypeError, routine, refusal("options", "an object such as { lw: 800 }", options));
    }
    const { lw = 800, liw = (lw / REALS_PER_INTERVAL) * integersPerInterval, ifail = 1, ...rest } = options;
    const [unknown] = Object.keys(rest);
    if (unknown) {
      const error = new TypeError(
        `${routine.name}: unknown option "${unknown}"; the options are lw, liw, ifail`,
      );
      throw badArgument(error, unknown, "left out");
    }
    if (ifail !== -1 && ifail !== 0 && ifail !== 1) {
      throw mistake(RangeError, routine, refusal("ifail", "-1, 0 or 1 on entry", ifail));
    }
    this.mode = ifail;
    this.room = Math.min(lw / REALS_PER_INTERVAL, liw / integersPerInterval);
    const more = Math.floor(this.room) + 1;
    const liwIsTight = options.liw !== undefined && liw < more * integersPerInterval;
    this.tight = !liwIsTight ? "lw" : lw < more * REALS_PER_INTERVAL ? "lw and liw" : "liw";
    if (!isAtLeast(lw, REALS_PER_INTERVAL) || !isAtLeast(liw, integersPerInterval)) {
      const least = `lw must be at least ${REALS_PER_INTERVAL} and liw at least ${integersPerInterval}`;
      const short = isAtLeast(lw, REALS_PER_INTERVAL)
        ? refusal("liw", `at least ${integersPerInterval}`, liw)
        : refusal("lw", `at least ${REALS_PER_INTERVAL}`, lw);
      this.shortage = { ...short, message: `${least}, received ${lw} and ${liw}` };
    }
  }

  /** Runs a classical method in the room that there is, and lays out its result. */
  run(problem: Problem, schemeOf: (call: Call) => Scheme): NagFortranResult {
    const result = solve(this.routine, problem, this.room, schemeOf);
    const { value, error, status, intervals } = result;
    const w = (["a", "b", "error", "value"] as const).flatMap((key) => intervals.map((part) => part[key]));
    const outcome = { result: value, abserr: error, w, iw: [intervals.length], ifail: IER[status] };
    return status === "ok" ? outcome : this.report(outcome, explain(this.routine, result, this.tight));
  }

  /** Reports a bad argument. */
  refuse(ifail: number, reason: Explanation): NagFortranResult {
    return this.report({ result: 0, abserr: 0, w: [], iw: [0], ifail }, reason);
  }

  private report(failed: NagFortranResult, { message: reason, diagnosis }: Explanation): NagFortranResult {
    const outcome = { ...failed, diagnosis };
    if (this.mode === 1) return outcome;
    const message = `${this.routine.name}: ifail = ${outcome.ifail}: ${reason}`;
    if (this.mode === 0) throw Object.assign(new Error(message, { cause: outcome }), { diagnosis });
    console.warn(message);
    return outcome;
  }
}
