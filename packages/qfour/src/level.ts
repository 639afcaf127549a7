import { fourierMoments, kronrod15 } from "@quadkit/rules";

/** What all the intervals at one depth of bisection share. Each table is made when a new phase first needs it. */
export class Level {
  /** The phase from the centre of an interval to its end. */
  phase = Number.NaN;
  readonly cosines = new Float64Array(15);
  readonly sines = new Float64Array(15);
  private readonly storedMoments = new Float64Array(25);
  private phaseOfMoments = Number.NaN;
  private phaseOfNodes = Number.NaN;

  moments(): Float64Array {
    if (this.phaseOfMoments !== this.phase) fourierMoments(this.phase, this.storedMoments);
    this.phaseOfMoments = this.phase;
    return this.storedMoments;
  }

  /** Brings `cosines` and `sines`, of the phase from the centre to each Kronrod node, up to date. */
  atNodes(): this {
    if (this.phaseOfNodes === this.phase) return this;
    for (let i = 0; i < 15; i++) {
      const angle = this.phase * kronrod15.nodes[i];
      this.cosines[i] = Math.cos(angle);
      this.sines[i] = Math.sin(angle);
    }
    this.phaseOfNodes = this.phase;
    return this;
  }
}
