import { Panel } from "./panel.js";

/** Most integrations take fewer panels than this. */
export const STOCKED_PANELS = 512;

/** Panels to use again. Making one costs as much as a third of a Kronrod estimate. */
export class Stock {
  private readonly panels: Panel[] = [];
  private taken = 0;

  /** A panel at this depth. The caller sets its ends: as arguments they would be boxed. */
  take(depth: number): Panel {
    if (this.taken === STOCKED_PANELS) return new Panel(0, 0, depth);
    if (this.taken === this.panels.length) this.panels.push(new Panel(0, 0));
    const panel = this.panels[this.taken++];
    panel.depth = depth;
    panel.magnitude = 0;
    panel.crude = false;
    return panel;
  }

  /** Takes back every panel. */
  reclaim(): void {
    this.taken = 0;
  }
}
