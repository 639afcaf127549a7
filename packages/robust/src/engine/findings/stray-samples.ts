import type { Cell } from "../cells/cell.js";
import type { Sample } from "../cells/sample.js";
import type { Aim, Finding, Part } from "../finding.js";
import { LOUDEST_NOISE } from "../fit/close-up.js";
import { misfitOf, significantMisfit } from "../fit/model.js";
import type { Reading } from "../fit/reading.js";

/** A remedy may have seen something in passing. In each cell, the sample missed most becomes a witness. */
export class StraySamples implements Finding {
  readonly kind = "stray-samples";

  private constructor(private readonly missed: ReadonlyMap<Cell, Sample>) {}

  static find(aim: Aim): StraySamples | undefined {
    if (aim.strays.length === 0) return undefined;
    const strays = aim.strays.splice(0).sort((p, q) => q.x - p.x);
    const missed = new Map<Cell, Sample>();
    for (const { cell, reading } of aim.parts()) {
      let most = 1;
      for (let stray = strays.at(-1); stray && stray.x < cell.b; strays.pop(), stray = strays.at(-1)) {
        for (const { piece, component } of (stray.x > cell.a && reading?.fits) || []) {
          const allowed = significantMisfit(piece) + LOUDEST_NOISE * piece.size;
          const excess = Math.abs(misfitOf(piece, component, stray)) / allowed;
          if (excess <= most || !Number.isFinite(stray.ys[component]) || Number.isNaN(excess)) continue;
          most = excess;
          missed.set(cell, stray);
        }
      }
    }
    return missed.size > 0 ? new StraySamples(missed) : undefined;
  }

  concerns({ cell }: Part): boolean {
    return this.missed.has(cell);
  }

  remedy({ cell }: Reading): Cell[] {
    return [cell.adopting([this.missed.get(cell) as Sample])];
  }
}
