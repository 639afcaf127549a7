// Compiled against the installed package, never run. Under `strict`, a parameter that gets no type from its
// context is an error, and so is an expected error that does not come.
import { QuadratureError, qags, qawc, qfour, quad, quadAsync, quadComplex, type Status } from "quadkit";
import { compile } from "quadkit/compile";
import { parseFormula } from "quadkit/formula";
import { gaussLegendre } from "quadkit/rules";

export const scalar: number = quad((x) => Math.exp(-x * x), 0, Infinity).value;
export const status: Status = qfour((x) => x, 0, 1, { kind: "sin", omega: 10 }).status;
export const complex: number = quadComplex((x) => ({ re: x, im: x }), 0, 1).value.im;
export const later: Promise<{ value: number }> = quadAsync(async (x) => x, 0, 1);
export const typed: number = qags(compile(parseFormula("x")), 0, 1).value;
export const explain = (error: unknown) => error instanceof QuadratureError && error.result.message;

quad((xs, ys) => ys.set(xs.map(Math.sqrt)), 0, 1, { vectorized: true });
qawc((xs, ys) => ys.set(xs), -1, 1, { pole: 0, vectorized: true });

// @ts-expect-error A scalar integrand is given a number.
quad((x) => x.length, 0, 1);
// @ts-expect-error A vectorized integrand is given arrays.
quad((xs) => Math.sin(xs), 0, 1, { vectorized: true });
// @ts-expect-error A vectorized integrand needs the option.
qags((xs: Float64Array, ys: Float64Array) => ys.set(xs), 0, 1);
// @ts-expect-error The option needs a vectorized integrand.
qags(Math.sin, 0, 1, { vectorized: true });
// @ts-expect-error An asynchronous integrand needs quadAsync.
quad(async (x) => x, 0, 1);
// @ts-expect-error The option is absTol.
qags(Math.sin, 0, 1, { epsabs: 0 });
// @ts-expect-error There is no such weight.
qfour(Math.exp, 0, 1, { kind: "tan", omega: 1 });
// @ts-expect-error The pole is required.
qawc(Math.exp, -1, 1, {});
// @ts-expect-error The value is a number.
export const text: string = quad(Math.sin, 0, 1).value;
// @ts-expect-error A subpath has its types too: the order is a number.
gaussLegendre("5");
