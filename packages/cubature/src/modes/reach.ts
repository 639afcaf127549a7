import type { Sampling } from "../sampler.js";
import type { Landscape } from "./landscape.js";
import { logShareOf, type Mode } from "./mode.js";

/** How many standard deviations a mode's patch must reach along one of its axes, backward and forward. */
export type Reach = readonly [number, number];

const STRIDE = 1.25;

/** For each mode and axis, where the mass of an octave has become negligible. There are none if it never does. */
export function* reachesOf(
  modes: readonly Mode[],
  landscape: Landscape,
  relTol: number,
): Sampling<Reach[][] | undefined> {
  // Well below any tolerance, so that a faint tail that never ends is noticed.
  const negligible = Math.log(Math.min(Math.max(1e-4 * relTol, Number.EPSILON / 16), 1e-10));
  const reaches: Reach[][] = [];
  for (const mode of modes) {
    const { centre, axes, height } = mode;
    const rays = axes.flatMap((axis) => [-1, 1].map((side) => ({ axis, side, distance: 4 })));
    for (let open = rays; open.length > 0; ) {
      const places = open.map(({ axis, side, distance }) =>
        centre.map((v, i) => v + side * distance * axis[i]),
      );
      const heights = yield* landscape.heightsAt(places);
      if (heights.some(Number.isNaN)) return undefined;
      // In many dimensions this is only a guide: the cells check their faces, and Sobol points need no reach.
      const logVolume = (distance: number): number => Math.min(centre.length, 3) * Math.log(distance);
      open = open.filter(
        ({ distance }, i) =>
          heights[i] + logShareOf(mode, modes, places[i]) + logVolume(distance) > height + negligible,
      );
      for (const ray of open) ray.distance *= ray.distance < 64 ? STRIDE : STRIDE ** 4;
    }
    reaches.push(axes.map((_, i) => [rays[2 * i].distance, rays[2 * i + 1].distance]));
  }
  return reaches;
}
