import {
  AlgebraicKernel,
  CauchyIntegral,
  CauchyKernel,
  Chart,
  decayRate,
  FourierIntegral,
  FourierKernel,
  integrateAgainst,
  type Jump,
  type Kernel,
  Piece,
  POSITIONS,
  RunningIntegral,
  Sum,
} from "quadkit/piecewise";
import { column, flag, list, maybe, n, some, via } from "./given.js";

POSITIONS satisfies readonly number[];

let chart = {
  kind: some<"linear" | "logarithmic" | "reciprocal">(),
  origin: n,
  direction: n,
  from: n,
  to: n,
  start: n,
  end: n,
  scale: n,
  divisible: flag,
  distanceAt: (_u: number) => n,
  distanceOf: (_x: number) => n,
  distances: () => [n],
  positionAt: (_distance: number) => n,
  xAt: (_u: number) => n,
  startMinus: (_x: number) => n,
  endMinus: (_x: number) => n,
  isClose: (_distance: number) => flag,
  part: (_from: number, _to: number) => some<Chart>(),
  halves: () => some<[Chart, Chart]>(),
};
chart = via<Chart>(chart);
chart = new Chart(n, n, n, n);
chart = new Chart(n, n, n, n, n, n);
chart = Chart.between(n, n);
chart = Chart.between(n, n, n);
Chart.spansOctaves(n, n) satisfies boolean;

let piece = {
  chart,
  exponent: n,
  samples: list,
  uncertainty: n,
  series: [n],
  size: n,
  meanSize: n,
  noise: n,
  decay: n,
  tail: n,
  power: n,
  atStart: n,
  atEnd: n,
  resolved: flag,
  envelopeAt: (_distance: number) => n,
  envelopeMass: (_extra?: number) => n,
  smoothAt: (_u: number) => n,
  valueAt: (_x: number, _nullRules?: boolean) => n,
  roughnessAtNodes: () => [n],
  integral: () => n,
  weights: (_extra?: number, _log?: boolean) => column,
  withUncertainty: (_uncertainty: number) => some<Piece>(),
  sampledAt: (_positions: readonly number[]) => some<Piece>(),
  restrict: (_chart: Chart) => some<Piece>(),
};
piece = via<Piece>(piece);
piece = new Piece(chart, n, list);
piece = new Piece(chart, n, list, n);
piece = Piece.through(chart, list);
piece = Piece.through(chart, list, list);

let sum = {
  value: n,
  error: n,
  magnitude: n,
  sine: n,
  residue: n,
  residueError: n,
  charge: (_piece: Piece, _sensitivity: number) => {},
  clear: () => {},
};
sum = via<Sum>(sum);
sum = new Sum();

class Flat implements Kernel {
  add = (piece: Piece, sum: Sum): boolean => {
    sum.value += piece.integral();
    return true;
  };
  heightAt = (_x: number) => n;
  lengthAt = (_x: number) => n;
  orderAt = (_x: number, _exponent: number) => n;
}
const divide = (_chart: Chart) => some<readonly Chart[]>();
const oscillation = some<"cos" | "sin">();
const kernel = via<Kernel>({ ...new Flat(), divide, oscillation });
kernel satisfies Flat & { divide?: typeof divide; oscillation?: "cos" | "sin" };
integrateAgainst(new Flat(), piece, sum);
decayRate(n, n, maybe(kernel)) satisfies number;

new AlgebraicKernel(...[{ x: n, exponent: n, log: flag }]) satisfies Kernel &
  Flat & { divide: typeof divide };
new AlgebraicKernel().orderAt(n);
new CauchyKernel(n) satisfies Kernel & Flat & { pole: number };
new CauchyKernel(n).pole = n;

const fourier = new FourierKernel(n, oscillation);
fourier satisfies Kernel & Flat & { omega: number; oscillation: "cos" | "sin" };
fourier.omega = FourierKernel.LARGEST_OMEGA;
[fourier.heightAt(), fourier.lengthAt(), fourier.orderAt(n)] satisfies number[];

let jump = { x: n, mass: n };
jump = via<Jump>(jump);

const pieces = some<readonly Piece[]>();
const jumps = some<readonly Jump[] | undefined>();
new CauchyIntegral(pieces).at(n) satisfies { value: number; error: number };
new CauchyIntegral(pieces, {});
new CauchyIntegral(pieces, { jumps, relTol: maybe(n) });
new FourierIntegral(pieces).at(n) satisfies { cos: number; sin: number; error: number };
new FourierIntegral(pieces, {});
new FourierIntegral(pieces, { jumps });
new RunningIntegral(pieces).at(n) satisfies { value: number; error: number };
new RunningIntegral(pieces, {});
new RunningIntegral(pieces, { jumps, from: some<"left" | "right" | undefined>() });
