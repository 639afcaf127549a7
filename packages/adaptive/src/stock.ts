import { Panel } from "./panel.js";

/** Most integrations split fewer times than this. */
export const STOCKED_PAIRS = 256;

/** Pairs of panels to use again. Making one costs as much as a Kronrod estimate. */
export class Stock {
  readonly #pairs: Panel[][] = [];
  #taken = 0;

  /** Two panels that the caller must `renew`. */
  take(): Panel[] {
    return this.#taken < this.#pairs.length ? this.#pairs[this.#taken++] : this.#make();
  }

  /** Takes back every pair. */
  reclaim(): void {
    this.#taken = 0;
  }

  #make(): Panel[] {
    const pair = [new Panel(0, 0), new Panel(0, 0)];
    if (this.#taken < STOCKED_PAIRS) this.#taken = this.#pairs.push(pair);
    return pair;
  }
}

/** Clears what a rule need not set. The caller sets the ends: as arguments they would be boxed. */
export function renew(panel: Panel, depth: number): Panel {
  panel.depth = depth;
  panel.magnitude = 0;
  panel.crude = false;
  return panel;
}
