/** Turns a list of numbers in [0, 1) into parameters, one for each call, so that the list alone replays a case. */
export class Dials {
  private used = 0;

  constructor(private readonly settings: readonly number[]) {}

  share(): number {
    if (this.used === this.settings.length) throw new RangeError("a case needs more dials than were drawn");
    return this.settings[this.used++];
  }

  /** Four digits keep a formula readable. */
  between(low: number, high: number): number {
    return fourDigits(low + this.share() * (high - low));
  }

  logBetween(low: number, high: number): number {
    return fourDigits(low * (high / low) ** this.share());
  }

  pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[Math.floor(this.share() * choices.length)];
  }
}

export function fourDigits(value: number): number {
  return Number(value.toPrecision(4));
}

/** Sums and products of such numbers are exact, so a singularity that they move still lies on a double. */
export function fewBits(value: number, bits: number): number {
  const step = 2 ** (Math.floor(Math.log2(Math.abs(value))) - bits + 1);
  return Math.round(value / step) * step;
}
