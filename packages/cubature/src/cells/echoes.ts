import type { Sampler, Sampling } from "../sampler.js";
import type { Cell } from "./cell.js";
import { witnessesAt } from "./roots.js";

/** Of a cell's missed witnesses, so many are repeated. */
const MOST_ECHOES = 8;

/**
 * Gives each part of a cell a witness at the like place of those that the cell has missed. What it missed may be a ridge
 * along an axis, as any peak at the origin of polar coordinates is, and the parts with no witness would lose that.
 */
export function* echo(
  { missed, lone, sides, domain }: Cell,
  parts: readonly Cell[],
  sampler: Sampler,
): Sampling<void> {
  if (missed === 0 || parts.length === 1) return;
  const stride = Math.ceil(lone.length / MOST_ECHOES);
  const echoes = lone
    .filter((_, i) => i % stride === 0)
    .flatMap((witness) =>
      parts
        .filter((part) => !part.witnesses.includes(witness))
        .map((part) => ({
          part,
          position: witness.position.map((share, axis) => {
            const { from, to } = part.sides[axis];
            const half = (sides[axis].to - sides[axis].from) / 2;
            return share < from ? share + half : share > to ? share - half : share;
          }),
        })),
    );
  const seen = yield* witnessesAt(
    echoes.map(({ position }) => position),
    domain,
    sampler,
  );
  for (const { part, position } of echoes)
    part.witnesses = [...part.witnesses, ...seen.filter((each) => each.position === position)];
}
