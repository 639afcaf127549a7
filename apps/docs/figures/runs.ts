import { type QuadOptions, quad, type Result } from "quadkit";
import { area, curve, dots, type Mark, type Point } from "./marks.js";
import { counted } from "./numbers.js";

export type Integrand = (x: number) => number;

export interface Run {
  readonly f: Integrand;
  readonly result: Result;
  /** In the order in which they were taken. */
  readonly samples: readonly Point[];
}

/** Runs a routine on `f`, and notes every sample that it takes. */
export function watch(f: Integrand, routine: (watched: Integrand) => Result): Run {
  const samples: Point[] = [];
  const result = routine((x) => {
    const y = f(x);
    if (!Number.isNaN(y)) samples.push([x, y]);
    return y;
  });
  return { f, result, samples };
}

export const watchQuad = (f: Integrand, a: number, b: number, options: QuadOptions = {}): Run =>
  watch(f, (watched) => quad(watched, a, b, options));

export const cost = ({ evaluations }: { evaluations: number }): string =>
  `${counted(evaluations)} evaluations`;

export const borders = ({ intervals }: Result): number[] => intervals.slice(1).map(({ a }) => a);

/** The integrand, its area and the samples of a run. */
export const sampled = ({ f, samples }: Run, label = "f(x)"): Mark[] => [
  area(f, "blue"),
  curve(f, "blue", label),
  dots(samples, "orange", "samples"),
];
