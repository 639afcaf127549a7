import { compile } from "@quadkit/compile";
import type { Result } from "quadkit";
import { type ClassicalCall, readCases } from "./cases.js";
import { caller, counting } from "./integrands.js";
import { type Report, type Request, select } from "./report.js";

/** A call with the answer of the Fortran QUADPACK in SciPy 1.10.1 (QAG, QNG, QAWS with a left log: GSL 2.7). */
export interface QuadpackCase extends ClassicalCall {
  exact: string;
  quadpack: { value: number; error: number; evaluations: number; intervals: number | null; status: string };
}

/** Each routine may differ on this share of its calls, or on two: rounding can tip a comparison. */
const DIFFERENT_SHARE = 0.02;
const DIFFERENT_CALLS = 2;

/** Each makes a case's call with one form of integrand, and gives the result and the evaluations that were made. */
const FORMS = {
  closure: (test) => counting(test.f, (f) => caller(test, f)()),
  function: (test) => counting(test.f, (f) => caller(test, compile(f))()),
  formula(test) {
    const result = caller(test, compile(test.f))();
    return [result, result.evaluations];
  },
} satisfies Record<string, (test: QuadpackCase) => [Result, number]>;
type Form = keyof typeof FORMS;

/** How our answer differs from QUADPACK's, if it does. */
export function differenceFromQuadpack(test: QuadpackCase, form: Form = "closure"): string | undefined {
  const [result, calls] = FORMS[form](test);
  const { value, error, evaluations, intervals, status } = test.quadpack;
  if (result.evaluations !== calls) return `reports ${result.evaluations} evaluations, made ${calls}`;
  if (result.status !== status) return `status ${result.status}, QUADPACK ${status}`;
  if (calls !== evaluations) return `${calls} evaluations, QUADPACK ${evaluations}`;
  if (intervals && result.intervals.length !== intervals) {
    return `${result.intervals.length} intervals, QUADPACK ${intervals}`;
  }
  if (status !== "ok") return undefined;
  const tolerance = Math.max(test.options.absTol, test.options.relTol * Math.abs(value));
  if (!(Math.abs(result.value - Number(test.exact)) <= tolerance))
    return `value ${result.value}, exact ${test.exact}`;
  // An estimate near rounding level depends on the order of summation.
  const noise = 1e-10 * Math.abs(value) + 1e-13;
  return Math.abs(result.error - error) <= 0.1 * error + noise
    ? undefined
    : `error ${result.error}, QUADPACK ${error}`;
}

/** Compares the classical routines with QUADPACK's own answers to the same calls. */
export function quadpack(request: Request = {}, form: Form = "closure"): Report {
  const all = (request.cases ?? ["quadpack.json"]).flatMap((file) => readCases<QuadpackCase[]>(file));
  const tests = select(all, request, ({ routine }) => [routine]);
  const rows: Record<string, { calls: number; same: number }> = {};
  const details: string[] = [];
  for (const test of tests) {
    const { routine, f, a, b, options } = test;
    const difference = differenceFromQuadpack(test, form);
    rows[routine] ??= { calls: 0, same: 0 };
    rows[routine].calls++;
    if (difference) details.push(`${routine} ${f} on [${a}, ${b}] ${JSON.stringify(options)}: ${difference}`);
    else rows[routine].same++;
  }
  return {
    tables: [{ title: "calls with QUADPACK's status, evaluations, intervals and error", rows }],
    details,
    summary: `${tests.length - details.length} of ${tests.length} calls match QUADPACK`,
    missed: Object.entries(rows)
      .filter(([, { calls, same }]) => calls - same > Math.max(DIFFERENT_CALLS, DIFFERENT_SHARE * calls))
      .map(([routine]) => routine),
  };
}
