import { qag, qagi, qagp, qags, qawc, qawf, qaws, qfour, qng } from "quadkit";
import { expect, it } from "vitest";

const { abs, cos, log, sin } = Math;
const wave = (x) => cos(1000 * x);
const noisy = (x) => 1 + 1e-9 * sin(1e9 * x);
const pole = (x) => (x === 1 / 3 ? 0 : 1 / abs(x - 1 / 3));
const barelyIntegrable = (x) => (x > 0 ? x ** -0.99 * log(x) : 0);
const steep = (x) => (x > 0 ? x ** -1.5 : 0);
const cosine = { kind: "cos", omega: 1 };
const root = { alpha: 0.5, beta: 0.5 };

const CASES = {
  "limit-reached": {
    qags: () => qags(wave, 0, 1, { maxIntervals: 5 }),
    qagp: () => qagp(wave, 0, 1, { points: [0.3], maxIntervals: 5 }),
    qagi: () => qagi((x) => 1 / x, 1, Infinity),
    qag: () => qag(wave, 0, 1, { maxIntervals: 5 }),
    qng: () => qng(Math.sqrt, 0, 1),
    qfour: () => qfour(wave, 0, 1, { ...cosine, maxIntervals: 5 }),
    qawf: () => qawf((x) => 1 / x, 1, { ...cosine, maxCycles: 4 }),
    qawc: () => qawc(wave, 0, 1, { pole: 0.7, maxIntervals: 5 }),
    qaws: () => qaws(wave, 0, 1, { ...root, maxIntervals: 5 }),
  },
  roundoff: {
    qags: () => qags(sin, -1, 1),
    qagp: () => qagp(sin, -1, 1, { points: [0] }),
    qagi: () => qagi((x) => 1 / (1 + x * x), 0, Infinity, { relTol: 1e-17 }),
    qag: () => qag(wave, 0, 1, { relTol: 1e-14 }),
    qng: () => qng(sin, -1, 1),
    qfour: () => qfour(noisy, 0, 1, { ...cosine, relTol: 1e-13 }),
    qawf: () => qawf((x) => 1 / (1 + x * x), 0, { kind: "cos", omega: 40 }),
    qawc: () => qawc(noisy, 0, 1, { pole: 0.7, relTol: 1e-13 }),
    qaws: () => qaws(noisy, 0, 1, { ...root, relTol: 1e-13 }),
  },
  "bad-integrand": {
    qags: () => qags(pole, 0, 1),
    qagp: () => qagp(pole, 0, 2, { points: [1] }),
    qagi: () => qagi((x) => 1 / abs(x - Math.PI) / (1 + x * x), 0, Infinity),
    qag: () => qag(pole, 0, 1),
    qfour: () => qfour(pole, 0, 1, cosine),
    qawc: () => qawc(pole, 0, 1, { pole: 0.7 }),
    qaws: () => qaws(pole, 0, 1, root),
  },
  "extrapolation-roundoff": {
    qags: () => qags(barelyIntegrable, 0, 1, { relTol: 1e-14 }),
    qagp: () => qagp(barelyIntegrable, 0, 2, { points: [1], relTol: 1e-14 }),
    qagi: () => qagi((x) => x ** -1.01 * log(x), 1, Infinity, { relTol: 1e-14 }),
    qfour: () => qfour(barelyIntegrable, 0, 1, { ...cosine, relTol: 1e-14 }),
    qawf: () => qawf((x) => 1 / x, 1e15, cosine),
  },
  divergent: {
    qags: () => qags(steep, 0, 1),
    qagp: () => qagp(steep, 0, 2, { points: [1] }),
    qagi: () => qagi(() => 1, 0, Infinity),
    qfour: () => qfour(steep, 0, 1, cosine),
    qawf: () => qawf(steep, 0, cosine),
  },
};

const rows = Object.entries(CASES).flatMap(([status, calls]) =>
  Object.entries(calls).map(([name, call]) => ({ name, status, call })),
);

it.each(rows)("$name reaches $status, and says what, where and what to try", ({ status, call }) => {
  const result = call();
  expect(result.status).toBe(status);
  expect(Number.isFinite(result.value)).toBe(true);
  expect(result.message).toMatch(/^\w.*(x = -?\d|on \[).*; .*(try|loosen)/);
});

it("names the point around which the subdivision collapsed", () => {
  expect(qags(pole, 0, 1).message).toContain("x = 0.333333");
  expect(qags(pole, 1, 0).message).toContain("x = 0.333333");
  expect(CASES["bad-integrand"].qagi().message).toContain("x = 3.14159");
});

it("keeps the best value when extrapolation stops improving", () => {
  expect(CASES["extrapolation-roundoff"].qags().value).toBeCloseTo(-1 / 0.01 ** 2, 3);
});

it("tells an integral that overflows from an integrand that does", () => {
  const { status, message } = qags(() => 1e308, 0, 10);
  expect(status).toBe("non-finite");
  expect(message).toContain("the integral overflows");
});
