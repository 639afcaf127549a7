import { type QuadOptions, quad } from "quadkit";
import { type Integral, readCases } from "./cases.js";
import { scalar } from "./integrands.js";
import { type Report, type Request, select } from "./report.js";

/** An integral that trips other libraries; most are restated from public bug reports. */
export interface FieldCase extends Integral {
  name: string;
  options: QuadOptions;
  /** The true value, or a word where there is none. */
  exact: string;
  /** Whether a status other than `ok` passes too. */
  mayFlag?: boolean;
}

const DEFAULT_TOLERANCE = 1e-8;
const AS_GOOD_AS_ZERO = 1e-12;

/** What is amiss with the answer of `quad` at its default tolerance, if anything. */
export function fieldFailure({ f, a, b, options, exact, mayFlag }: FieldCase): string | undefined {
  const result = quad(scalar(f), Number(a), Number(b), { ...options, onFailure: "return" });
  const { value, error, status, evaluations } = result;
  const truth = Number(exact);
  const close =
    Math.abs(value - truth) <= (truth === 0 ? AS_GOOD_AS_ZERO : DEFAULT_TOLERANCE * Math.abs(truth));
  const passes = status === "ok" ? close : Number.isNaN(truth) || mayFlag;
  return passes ? undefined : `${value} ± ${error} (${status}, ${evaluations} evaluations), exact ${exact}`;
}

/** Runs `quad` on the field cases, all of which must pass. */
export function field(request: Request = {}): Report {
  const all = (request.cases ?? ["field.json"]).flatMap((file) => readCases<FieldCase[]>(file));
  const tests = select(all, request, ({ name }) => [name]);
  const failures = tests
    .map((test) => ({ name: test.name, failure: fieldFailure(test) }))
    .filter(({ failure }) => failure);
  return {
    tables: [],
    details: failures.map(({ name, failure }) => `${name}: ${failure}`),
    summary: `${tests.length - failures.length} of ${tests.length} pass`,
    missed: failures.map(({ name }) => name),
  };
}
