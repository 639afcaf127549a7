import type {
  Integrand,
  Options,
  ParametricIntegrand,
  Result,
  ScalarIntegrand,
  VectorizedIntegrand,
} from "quadkit";
import { gaussKronrod, qag, qagi, qagp, qags, qawc, qawf, qaws, qfour, qng } from "quadkit";
import type { ClassicalCall } from "./cases.js";

const ROUTINES = { qags, qagp, qagi, qag, qng, qfour, qawf, qawc, qaws };
const MATH = `const { ${Object.getOwnPropertyNames(Math).join(", ")} } = Math;`;

/** Compiles a case's formula. It is run as code, so a case file deserves the trust that a script does. */
export function scalar(formula: string): ScalarIntegrand {
  return new Function(`${MATH} return (x) => ${formula};`)();
}

export function withParameters(formula: string, names: readonly string[]): ParametricIntegrand {
  return new Function(`${MATH} return (x, { ${names.join(", ")} }) => ${formula};`)();
}

export function vectorized(formula: string): VectorizedIntegrand {
  const loop = `for (let i = 0; i < xs.length; i++) { const x = xs[i]; ys[i] = ${formula}; }`;
  return new Function(`${MATH} return (xs, ys) => { ${loop} };`)();
}

/** Runs `action` on the formula and counts its evaluations, so that no solver is taken at its word. */
export function counting<Outcome>(
  formula: string,
  action: (f: ScalarIntegrand) => Outcome,
): [outcome: Outcome, evaluations: number] {
  const f = scalar(formula);
  let evaluations = 0;
  const outcome = action((x) => {
    evaluations++;
    return f(x);
  });
  return [outcome, evaluations];
}

/** A function that makes the case's call with the integrand `f`, and does nothing else. */
export function caller(
  { routine, a, b, options }: ClassicalCall,
  f: Integrand<boolean>,
  extra: Options<boolean> = {},
): () => Result {
  const { nodes, ...rest } = { ...options, ...extra };
  const all = nodes ? { ...rest, rule: gaussKronrod(nodes) } : rest;
  const integrate = ROUTINES[routine] as (...parameters: unknown[]) => Result;
  const [from, to] = [Number(a), Number(b)];
  return routine === "qawf" ? () => integrate(f, from, all) : () => integrate(f, from, to, all);
}
