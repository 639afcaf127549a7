import { badArgument, Call, type Diagnosis, type Result, report, type Status } from "@quadkit/adaptive";
import { type QuadOptions, readProblem } from "./arguments.js";
import { Gradient } from "./parametric/gradient.js";
import { membersOfFormula, membersOfFunction } from "./parametric/members.js";
import { type Limit, Model, PARAMETRIC } from "./parametric/model.js";
import {
  type Columns,
  checkObject,
  countRows,
  finiteRangeOf,
  type Parameters,
} from "./parametric/parameters.js";
import { Rows } from "./parametric/rows.js";

/** A function of x and of named parameters, or a compiled formula. The vectorized form fills `ys`. */
export type ParametricIntegrand<Vectorized extends boolean = false> = {
  // As methods, these also take a function that declares its own names, such as `{ k: number }`.
  vectorized(xs: Float64Array, ys: Float64Array, parameters: Readonly<Record<string, number>>): void;
  scalar(x: number, parameters: Readonly<Record<string, number>>): number;
}[Vectorized extends true ? "vectorized" : "scalar"];

/** An integral as a function of its parameters. */
export interface Parametric {
  /** The integral at these values, as `quad` would give it. A formula keeps its own value for a name that is left out. */
  at(parameters: Readonly<Record<string, number>>): Result;
  /** The integral for each row, where an array is a column and a number holds for all rows. It throws no failure. */
  table(columns: Readonly<Record<string, number | ArrayLike<number>>>): {
    values: Float64Array;
    errors: Float64Array;
    /** The rows whose status is not `ok`. Their values are the best that were found, which may be NaN. */
    failures: { index: number; status: Status; message: string; diagnosis: Diagnosis }[];
  };
  /**
   * The integral and its derivative by each parameter that is given. A derivative is good to `relTol` or 1e-7, relative
   * to itself or to the integral over the parameter. One that is not is NaN, and a failure. A function is also
   * integrated at values close to each parameter that it reads.
   */
  gradient<Name extends string>(
    parameters: Readonly<Record<Name, number>>,
  ): Result & { gradient: Record<Name, number> };
}

/**
 * Prepares an integral that is computed many times with other parameters, as in a fit. It keeps the intervals from one
 * row to the next and checks them against new samples at each, which is several times faster than a loop of `quad`.
 *
 * @param f A compiled formula, or a function `(x, parameters) => number`.
 * @param a The limit at which the integral starts: a number, which may be infinite, or the name of a parameter.
 * @param b The same for the limit at which it ends.
 * @param options Those of `quad`.
 * @returns An object with `at` for one row, `table` for many, and `gradient`.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option. The methods throw these for a bad or
 * unknown parameter, and `at` and `gradient` throw `QuadratureError` on failure unless `onFailure` is `"return"`.
 * @see {@link quad} for a single integral.
 * @example
 * const model = parametric((x, { k }) => Math.exp(-k * x), 0, "t");
 * model.at({ k: 2, t: Infinity }).value; // 0.50000000…
 * model.table({ k: [1, 2], t: 1 }).values; // [0.63212055…, 0.43233235…]
 * model.gradient({ k: 1, t: 1 }).gradient; // { k: -0.2642411…, t: 0.3678794… }
 */
export function parametric<Vectorized extends boolean = false>(
  f: ParametricIntegrand<Vectorized>,
  a: number | string,
  b: number | string,
  options?: QuadOptions<Vectorized>,
): Parametric {
  const call = new Call(PARAMETRIC, f, options);
  const [from, to] = Object.entries({ a, b }).map(([name, limit]) => {
    if (typeof limit === "string" ? limit !== "" : typeof limit === "number" && !Number.isNaN(limit))
      return limit;
    throw call.mistake(name, "a number or the name of a parameter", limit, typeof limit === "number");
  });
  if (typeof from === "number" && typeof to === "number") readProblem(call, from, to, options);
  const prepared = new Prepared(call, [from, to], snapshotOf(call, options));
  return {
    at: (parameters) => call.deliver(prepared.at(parameters)),
    table: (columns) => prepared.table(columns),
    gradient(parameters) {
      const result = prepared.gradient(parameters);
      call.deliver(result);
      return result;
    },
  };
}

/** The options as they are now, so that a later change to the caller's object does not reach only some rows. */
function snapshotOf(call: Call, options: QuadOptions<boolean> = {}): QuadOptions<boolean> {
  const { relTol, absTol, maxIntervals, vectorized, points, scan, weight } = options;
  const copied = points && call.points(points, -Infinity, Infinity);
  return { relTol, absTol, maxIntervals, vectorized, points: copied, scan, weight: weight && { ...weight } };
}

/** A model for one set of names, with what it has learnt. */
interface State {
  readonly model: Model;
  readonly rows: Rows;
  readonly values: Float64Array;
  /** The values of the parameters that are not given: NaN if they must be. */
  readonly defaults: Float64Array;
  gradient?: Gradient;
}

/** Reads the parameters by name, and hands them on by position. */
class Prepared {
  private state: State | undefined = undefined;
  /** An integrand may call its own model, which must then leave the row in hand alone. */
  private isBusy = false;

  constructor(
    private readonly call: Call,
    private readonly limits: readonly (number | string)[],
    private readonly options: QuadOptions<boolean>,
  ) {}

  at(parameters: Parameters): Result {
    if (this.isBusy) return this.another().at(parameters);
    const state = this.read(parameters);
    this.isBusy = true;
    try {
      this.integrate(state);
    } finally {
      this.isBusy = false;
    }
    return state.rows.result();
  }

  table(columns: Columns): ReturnType<Parametric["table"]> {
    if (this.isBusy) return this.another().table(columns);
    checkObject(this.call, columns);
    const count = countRows(this.call, columns);
    const first = Object.entries(columns).map(([name, each]) => [
      name,
      typeof each === "number" ? each : (each[0] ?? 0),
    ]);
    const state = this.read(Object.fromEntries(first));
    const { model, rows, values } = state;
    const varying = model.members.names.flatMap((name, index) => {
      const column = Object.hasOwn(columns, name) ? columns[name] : 0;
      return typeof column === "number" ? [] : [{ index, column }];
    });
    const limits = varying.filter(({ index }) => index === model.a.index || index === model.b.index);
    if (count > 1 && limits.length === 0) rows.expectMesh(values);
    else if (count > 1 && varying.length === 1) {
      const [least, greatest] = finiteRangeOf(limits[0].column);
      if (least <= greatest) rows.expectLimit(values, limits[0].index, least, greatest);
    }

    const table = {
      values: new Float64Array(count),
      errors: new Float64Array(count),
      failures: [] as ReturnType<Parametric["table"]>["failures"],
    };
    this.isBusy = true;
    let index = 0;
    try {
      for (; index < count; index++) {
        for (let k = 0; k < varying.length; k++) values[varying[k].index] = varying[k].column[index];
        this.integrate(state);
        table.values[index] = rows.value;
        table.errors[index] = rows.error;
        if (rows.solved?.diagnosis === undefined) continue;
        const { status, message, diagnosis } = rows.solved;
        table.failures.push({ index, status, message, diagnosis });
      }
    } catch (error) {
      // An option may not suit the limits of one row, as when a pole is on one.
      if (error instanceof RangeError && "diagnosis" in error) error.message += ` (in row ${index})`;
      throw error;
    } finally {
      this.isBusy = false;
    }
    return table;
  }

  gradient<Name extends string>(
    parameters: Readonly<Record<Name, number>>,
  ): Result & { gradient: Record<Name, number> } {
    if (this.isBusy) return this.another().gradient(parameters);
    const result = this.at(parameters);
    const state = this.read(parameters);
    const names = Object.keys(parameters);
    const named = (derivatives: readonly number[]) =>
      Object.fromEntries(names.map((name, k) => [name, derivatives[k] ?? Number.NaN])) as Record<
        Name,
        number
      >;
    if (result.status !== "ok") return { ...result, gradient: named([]) };

    state.gradient ??= new Gradient(state.model, this.isExact);
    const indices = names.map((name) => state.model.members.names.indexOf(name));
    const { derivatives, evaluations } = state.gradient.at(state.values.slice(), indices, result);
    const { caveat, ...whole } = {
      ...result,
      evaluations: result.evaluations + evaluations,
      gradient: named(derivatives),
    };
    const argument = names.find((_, k) => Number.isNaN(derivatives[k]));
    if (argument === undefined) return { ...whole, ...(caveat && { caveat }) };
    return {
      ...whole,
      ...report("roundoff", {
        cause: "no-derivative",
        argument,
        cures: [{ kind: "loosen-rel-tol" }, { kind: "check-formula" }],
      }),
    };
  }

  private get isExact(): boolean {
    return this.call.abilities?.polynomials !== undefined;
  }

  private another(): Prepared {
    return new Prepared(this.call, this.limits, this.options);
  }

  /** Puts the parameters in the state's `values`. A function's names are whichever it is given. */
  private read(parameters: Parameters): State {
    const { call } = this;
    checkObject(call, parameters);
    this.state ??= this.prepare(parameters);
    const { model, values, defaults } = this.state;
    const { names, family } = model.members;
    for (let k = 0; k < values.length; k++) values[k] = defaults[k];
    for (const name in parameters) {
      const index = names.indexOf(name);
      if (index >= 0) values[index] = call.number(name, parameters[name]);
      else if (family === undefined) return this.readAnew(parameters);
      else throw unknown(name, names);
    }
    for (let k = 0; k < values.length; k++) {
      if (!Number.isNaN(values[k])) continue;
      if (family === undefined && !this.limits.includes(names[k])) return this.readAnew(parameters);
      throw call.mistake(names[k], "a number, as it is a limit", undefined);
    }
    return this.state;
  }

  private readAnew(parameters: Parameters): State {
    this.state = undefined;
    return this.read({ ...parameters });
  }

  private prepare(parameters: Parameters): State {
    const { call, limits, options } = this;
    const family = call.abilities?.family?.();
    const names = [
      ...new Set([
        ...(family?.names ?? Object.keys(parameters)),
        ...limits.filter((limit) => typeof limit === "string"),
      ]),
    ];
    const members = family
      ? membersOfFormula(family, names)
      : membersOfFunction(call, names, PARAMETRIC, options);
    const [a, b] = limits.map(
      (limit): Limit =>
        typeof limit === "string"
          ? { index: names.indexOf(limit), value: Number.NaN }
          : { index: -1, value: limit },
    );
    const model = new Model(members, a, b, options);
    const defaults = Float64Array.from(names, (_, k) => family?.defaults[k] ?? Number.NaN);
    return { model, rows: new Rows(model, this.isExact), values: defaults.slice(), defaults };
  }

  private integrate({ model, rows, values }: State): void {
    try {
      rows.integrate(values);
    } catch (error) {
      this.checkNames(model, error instanceof TypeError);
      throw error;
    }
    this.checkNames(model, rows.solved?.status === "non-finite");
  }

  private checkNames({ members }: Model, hasFailed: boolean): void {
    const { state } = this;
    // After a mistake the next call begins afresh, and so finds it again.
    this.state = undefined;
    members.reads?.check(this.call, members.names, this.limits, hasFailed);
    this.state = state;
  }
}

function unknown(name: string, names: readonly string[]): Error {
  const known = names.length > 0 ? `the parameters are ${names.join(", ")}` : "there are none";
  return badArgument(new TypeError(`parametric: unknown parameter "${name}"; ${known}`), name, "left out");
}
