import type { Sampling } from "../sampler.js";
import type { Landscape } from "./landscape.js";
import { deviationsOf, logShareOf, type Mode, moveFrom } from "./mode.js";

/** How many standard deviations a mode's frame must reach along one of its axes, backward and forward. */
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
    const { centre, height } = mode;
    const rays = directionsOf(mode).map((direction) => ({ direction, distance: 4, reach: 4 }));
    for (let open = rays; open.length > 0; ) {
      const places = open.map(({ direction, distance }) =>
        moveFrom(
          mode,
          direction.map((v) => v * distance),
          [] as number[],
        ),
      );
      const heights = yield* landscape.heightsAt(places);
      if (heights.some(Number.isNaN)) return undefined;
      const logVolume = (distance: number): number =>
        Math.log(distance) + (centre.length - 1) * Math.max(0, Math.log(distance / Math.sqrt(centre.length)));
      // Its share may end behind a narrower neighbour and begin again beyond, so a ray goes on for as long as f does.
      open = open.filter((ray, i) => {
        const excess = heights[i] + logVolume(ray.distance) - height - negligible;
        ray.distance *= ray.distance < 64 ? STRIDE : STRIDE ** 4;
        if (excess + logShareOf(mode, modes, places[i]) > 0) ray.reach = ray.distance;
        return excess > 0;
      });
    }
    const farthest = (axis: number, side: number): number =>
      Math.max(...rays.map(({ direction, reach }) => side * direction[axis] * reach + reach / 8));
    reaches.push(centre.map((_, axis) => [farthest(axis, -1), farthest(axis, 1)]));
  }
  return reaches;
}

/** Both ways along each axis of the mode, and along each coordinate, since the tail toward a limit runs that way. */
function directionsOf(mode: Mode): number[][] {
  const { centre, axes } = mode;
  const own = centre.map((_, i) => centre.map((_, j) => (i === j ? 1 : 0)));
  const slanting = own
    .map((unit, i) =>
      deviationsOf(
        mode,
        centre.map((v, j) => v + unit[j] * axes[i][i]),
      ),
    )
    .map((direction) => direction.map((v) => v / Math.hypot(...direction)))
    .filter((direction, i) => direction[i] < 0.999);
  return [...own, ...slanting].flatMap((direction) => [direction, direction.map((v) => -v)]);
}
