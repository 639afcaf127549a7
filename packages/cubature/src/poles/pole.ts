import { type Domain, sampleThrough } from "../domains/domain.js";
import type { Sampler, Sampling } from "../sampler.js";

type Position = readonly number[];

/** A box in the unit cube of a domain. */
export type Box = readonly { readonly from: number; readonly to: number }[];

/** A place where some coordinates are fixed, toward which f grows like a power of the distance, or has no value. */
export interface Pole {
  readonly apex: Position;
  /** The axes whose coordinates are fixed: all of them for a point, and one for a face. */
  readonly pinned: readonly number[];
  /** With the distance as this power of a variable, the integrand falls to 0 at the apex at least as fast as that does. */
  readonly power: number;
  /** Within this share of the box, rounding hides a part of the integral that matters. */
  readonly blur: number;
}

/** The distances at which the growth is measured, as shares of the box. A formula such as 1 − cos x has digits left there. */
const RUNGS = [2 ** -8, 2 ** -11, 2 ** -14, 2 ** -17];
const DEEP_RUNGS = [2 ** -30, 2 ** -36, 2 ** -42];
const LOG_STRIDE = /* @__PURE__ */ Math.log(8);
/** A sample is a spike if it is this many times the size of f at the first rung. */
const SPIKE = 4;
/** A higher power would put the first nodes within rounding of the apex. */
const HIGHEST_POWER = 8;
/** A climb that ends this close to a face, as a share of the box, has met rounding on its way there. */
const SNAP = 2 ** -22;
/** A core within so many grains of a patch comes of its rounding, and not of f. */
const BLUR = 64;
/** With a coarser grain, a peak that has a top would pass for a pole. */
const COARSEST = 2 ** -36;

/** Shares that lie on no line of symmetry. */
export const generic = (axis: number): number => 0.2 + 0.6 * (((axis + 1) * 0.618033988749895) % 1);

/** Looks for a pole in one box. */
export class PoleSearch {
  constructor(
    private readonly domain: Domain,
    private readonly box: Box,
    private readonly sampler: Sampler,
    private readonly relTol: number,
  ) {}

  /** Climbs by ever shorter steps along the axes. A peak with a top ends the climb, since its gains die out. */
  *from(start: Position): Sampling<Pole | undefined> {
    const { box } = this;
    let top = start;
    let [height] = yield* this.sizesAt([top]);
    for (let step = 1 / 16, moves = 0; height < Infinity && step > 2 ** -54 && moves < 200; moves++) {
      const here = top;
      const places = box.flatMap(({ from, to }, axis) =>
        [-step, step].map((share) =>
          here.map((u, i) => (i === axis ? Math.min(Math.max(u + share * (to - from), from), to) : u)),
        ),
      );
      const sizes = yield* this.sizesAt(places);
      const best = Math.max(...sizes);
      if (best < 1.01 * height && Math.min(...sizes) > height / 1.05) break;
      if (best > 1.001 * height) [top, height] = [places[sizes.indexOf(best)], best];
      // On a ridge or beside a cliff, one side is as high at any step.
      else if (step < 2 ** -8 && !(yield* this.isSpike(top, height))) return undefined;
      else step /= 4;
    }
    return yield* this.at(top);
  }

  /** The pole at a position, if there is one and it has an integral. */
  *at(position: Position): Sampling<Pole | undefined> {
    const { box } = this;
    let apex = position.map((u, axis) => {
      const { from, to } = box[axis];
      return [from, to].find((face) => Math.abs(u - face) < SNAP * (to - from)) ?? u;
    });
    const [found, snapped] = yield* this.sizesAt([position, apex]);
    if (!(yield* this.isSpike(apex, Math.max(found, snapped)))) return undefined;
    const pinned: number[] = [];
    for (const [axis, { from, to }] of box.entries()) {
      const moved = apex.map((u, i) => (i === axis ? from + generic(axis) * (to - from) : u));
      if (yield* this.isSpike(moved, (yield* this.sizesAt([moved]))[0])) apex = moved;
      else pinned.push(axis);
    }
    if (pinned.length === 0) return undefined;

    const [top, ...sizes] = yield* this.sizesAt([
      apex,
      ...RUNGS.map((share) => this.away(apex, share, pinned)),
    ]);
    // Differences shed a smooth background.
    const rises = sizes.slice(1).map((size, i) => size - sizes[i]);
    const [outer, inner] = [0, 1].map((i) => Math.log(rises[i + 1] / rises[i]) / LOG_STRIDE);
    const isLevel = Math.abs(rises[2]) < 1e-2 * sizes[3] || sizes[3] < sizes[2];
    const exponent = isLevel ? 0 : Math.max(inner, 0);
    if (!(sizes[3] < Infinity && (isLevel ? top === Infinity : Math.abs(inner - outer) < 0.2)))
      return undefined;
    if (isLevel && (yield* this.divergesFaintly(apex, pinned, sizes[3]))) return undefined;
    const margin = pinned.length - exponent;
    const power = Math.max(2, Math.ceil(2 / margin - 0.05));
    // A finite top shows a core in which the growth ends. No node would see what that takes from the integral.
    // Rounding makes one too, except at 0.
    const rounding = pinned.some((axis) => apex[axis] > 0) ? Number.EPSILON : 0;
    const core = Math.max(top === Infinity ? 0 : RUNGS[3] * (sizes[3] / top) ** (1 / exponent), rounding);
    const matters = !(core ** margin < this.relTol / 16);
    if (!(margin > 0 && power <= HIGHEST_POWER) || (matters && !(core < BLUR * this.grain))) return undefined;
    return { apex, pinned, power, blur: matters ? core : 0 };
  }

  /** Whether a pole with no integral lies under a level f, too faint to show on the rungs. Noise follows no one power. */
  private *divergesFaintly(apex: Position, pinned: readonly number[], level: number): Sampling<boolean> {
    const sizes = yield* this.sizesAt(DEEP_RUNGS.map((share) => this.away(apex, share, pinned)));
    const [outer, inner] = [0, 1].map(
      (i) => Math.log((sizes[i + 1] - level) / (sizes[i] - level)) / Math.log(DEEP_RUNGS[0] / DEEP_RUNGS[1]),
    );
    return Math.abs(inner - outer) < 0.05 && inner > pinned.length - 0.05;
  }

  private get grain(): number {
    return Math.min(this.sampler.grainAt(this.box.map(() => 0.5)), COARSEST);
  }

  private *isSpike(position: Position, size: number): Sampling<boolean> {
    const [beside] = yield* this.sizesAt([this.away(position, RUNGS[0], [...position.keys()])]);
    return size > SPIKE * beside;
  }

  /** A position that is moved along some axes toward the farther face. */
  private away(position: Position, share: number, axes: readonly number[]): Position {
    return position.map((u, axis) => {
      const { from, to } = this.box[axis];
      const step = axes.includes(axis) ? share * generic(axis + 3) * (to - from) : 0;
      return 2 * u < from + to ? u + step : u - step;
    });
  }

  /** Infinite where the integrand has no value. On a face, where the domain may give no weight, it is that just inside. */
  private *sizesAt(positions: readonly Position[]): Sampling<number[]> {
    const { sampler, domain } = this;
    const { grain } = this;
    const [least, most] = domain.box ? [grain, 1 - grain] : [2 ** -60, 1 - 2 ** -53];
    const inside: number[] = [];
    for (const position of positions)
      for (const u of position) inside.push(Math.min(Math.max(u, least), most));
    const ys = yield* sampleThrough(domain, inside, sampler);
    return positions.map((_, i) => {
      const size = sampler.sizeAt(ys, i);
      return Number.isNaN(size) ? Infinity : size;
    });
  }
}
