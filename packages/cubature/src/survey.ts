import { Bounded } from "./domains/bounded.js";
import { type Domain, sampleThrough } from "./domains/domain.js";
import { Gaussian } from "./domains/gaussian.js";
import { patchesForCells, patchesForSobol } from "./domains/patch.js";
import type { Verdict } from "./method.js";
import { Landscape } from "./modes/landscape.js";
import type { Mode, Spot } from "./modes/mode.js";
import { reachesOf } from "./modes/reach.js";
import { findModes, MOST_MODES, startsAtEveryScale } from "./modes/scout.js";
import type { Problem } from "./problem.js";
import type { Sampler, Sampling } from "./sampler.js";
import { Sobol } from "./sobol/sobol.js";
import { CHECK_FORMULA, FOUND_NOTHING } from "./verdicts.js";

/** What a first look at f suggests: the changes of variable for each method, where there are any that suit. */
export interface Terrain {
  /** Each with the points of its unit cube that must not be overlooked. */
  readonly forCells?: readonly { domain: Domain; witnesses: readonly (readonly number[])[] }[];
  readonly forSobol?: readonly Domain[];
  /** Points of the region at which f has a peak. */
  readonly landmarks: readonly (readonly number[])[];
  /** A costlier look, which fits patches to the peaks of f, for when Sobol points make slow progress without. */
  readonly closer?: Sampling<Pick<Terrain, "forCells" | "forSobol"> | undefined>;
  /** What to say if no method can start. */
  readonly verdict?: Verdict;
}

/** f is concentrated if half of the first samples are below this share of the largest. */
const CONCENTRATED = 1e-6;
/** A peak gets a patch of its own if its standard deviations are below this share of the ranges, on average. */
const NARROW = 0.02;
/** So many zeros in a row are taken to mean that f is 0. */
const LONGEST_SEARCH = 2 ** 16;

const SEARCH_ROUND = 256;

const NO_DECAY: Verdict = {
  status: "divergent",
  diagnosis: { cause: "no-decay", cures: [CHECK_FORMULA] },
};

export function* survey(problem: Problem, sampler: Sampler): Sampling<Terrain> {
  const { region } = problem;
  if (region.dimension === 1) return { landmarks: [] };
  const landscape = new Landscape(region, sampler);
  if (region.isBounded()) return yield* surveyBounded(problem, sampler, landscape);
  const around = surveyUnbounded(problem, landscape);
  // From four dimensions on, the weight alone is often guide enough.
  return region.normal && region.dimension > 3
    ? { forSobol: [new Gaussian(region)], landmarks: [], closer: around }
    : yield* around;
}

function* surveyUnbounded(problem: Problem, landscape: Landscape): Sampling<Terrain> {
  const starts = yield* startsAtEveryScale(landscape, problem.seed, LONGEST_SEARCH);
  if (starts.length === 0) return { landmarks: [], verdict: landscape.fault ?? FOUND_NOTHING };
  const modes = yield* findModes(landscape, starts, problem.seed);
  const landmarks = modes.map(({ centre }) => landscape.pointAt(centre));
  return {
    landmarks,
    ...((yield* patchesAround(modes, landscape, problem)) ?? { verdict: landscape.fault ?? NO_DECAY }),
  };
}

function* surveyBounded(problem: Problem, sampler: Sampler, landscape: Landscape): Sampling<Terrain> {
  const { dimension } = problem.region;
  const domain = new Bounded(problem.region, true);
  const plain = {
    forCells: [{ domain, witnesses: [] }],
    forSobol: [new Bounded(problem.region, false)],
    landmarks: [],
  };
  // With few evaluations, all of them are needed for the integral.
  if (sampler.remaining < SEARCH_ROUND * dimension) return plain;
  const sobol = new Sobol(dimension, { seed: problem.seed });
  const first = Math.min(8 * dimension, 64);
  if (!isConcentrated(yield* sampleThrough(plain.forSobol[0], sobol.take(first), sampler), first))
    return plain;

  const starts = yield* searchWithin(landscape, new Sobol(dimension, { seed: problem.seed }));
  if (starts.length === 0) return { landmarks: [], verdict: landscape.fault ?? FOUND_NOTHING };
  const modes =
    (yield* sampler.within(sampler.remaining / 2, findModes(landscape, starts, problem.seed))) ?? [];
  const landmarks = modes.map(({ centre }) => landscape.pointAt(centre));
  const closer = patchesAround(modes, landscape, problem);
  const patches = modes.some(isNarrow) ? yield* sampler.within(Infinity, closer) : undefined;
  const witnesses = modes.flatMap(skirtOf).map((place) => domain.positionOf(place.map(logistic)));
  // In the plane, cells find their way to a narrow peak for less than a patch costs.
  const forCells = dimension > 2 && patches ? patches.forCells : [{ domain, witnesses }];
  return { forCells, forSobol: patches?.forSobol ?? plain.forSobol, landmarks, closer };
}

/**
 * The top of a peak, and places down its sides toward each face of a cell. The tail of a narrow peak may reach into a
 * large cell between the nodes of their common face, and these tell that cell of it.
 */
function skirtOf({ centre, axes }: Mode): number[][] {
  // In more dimensions there are few cells, and none is large beside its neighbours.
  const outermost = (centre.length > 3 ? [] : centre).map((_, i) => {
    const spread = Math.hypot(...axes.map((axis) => axis[i]));
    return centre.map((_, j) => axes.reduce((sum, axis) => sum + axis[i] * axis[j], 0) / spread);
  });
  const sides = [-8, -6, -4, -2, 2, 4, 6, 8].flatMap((far) =>
    outermost.map((step) => centre.map((v, j) => v + far * step[j])),
  );
  return [[...centre], ...sides];
}

function isConcentrated(ys: Float64Array, count: number): boolean {
  let largest = 0;
  for (let i = 0; i < count; i++) largest = Math.max(largest, Math.abs(ys[i]));
  let small = 0;
  for (let i = 0; i < count; i++) if (Math.abs(ys[i]) <= CONCENTRATED * largest) small++;
  return largest < Infinity && 2 * small >= count;
}

/** Places where f is not 0, from a search of a bounded region that goes on until it has found one. */
function* searchWithin(landscape: Landscape, sobol: Sobol): Sampling<Spot[]> {
  const { lower, dimension } = landscape.region;
  for (let seen = 0; seen < LONGEST_SEARCH; seen += SEARCH_ROUND) {
    const points = sobol.take(SEARCH_ROUND);
    const places: number[][] = [];
    for (let at = 0; at < points.length; at += dimension)
      places.push(lower.map((_, axis) => logit(points[at + axis])));
    const found = yield* landscape.visit(places);
    if (found.length > 0) return found;
  }
  return [];
}

/** None unless every peak is known, and f falls away from each. */
function* patchesAround(
  modes: readonly Mode[],
  landscape: Landscape,
  { region, tolerance }: Problem,
): Sampling<Pick<Terrain, "forCells" | "forSobol"> | undefined> {
  const reaches =
    modes.length > 0 && modes.length <= MOST_MODES
      ? yield* reachesOf(modes, landscape, tolerance.goal.relTol)
      : undefined;
  return (
    reaches && {
      forCells: patchesForCells(region, modes, reaches).map((domain) => ({ domain, witnesses: [] })),
      forSobol: patchesForSobol(region, modes, reaches),
    }
  );
}

const logit = (share: number): number => Math.log(share / (1 - share));
const logistic = (v: number): number => 1 / (1 + Math.exp(-v));

function isNarrow({ centre, axes }: Mode): boolean {
  const logWidths = centre.map((v, i) => Math.log(axes[i][i] * logistic(v) * logistic(-v)));
  return logWidths.reduce((sum, width) => sum + width) < centre.length * Math.log(NARROW);
}
