/** An end of a slider, as typed and as a number. */
export interface End {
  readonly text: string;
  readonly value: number;
}

/** A slider has at least this many steps. */
const FEWEST_STEPS = 40;

const ascending = (ends: readonly End[]): End[] => [...ends].sort((a, b) => a.value - b.value);

/**
 * The attributes of a range input; none unless there are two different finite ends. Its step is a power of ten, and its
 * ends are rounded outward to steps, so that the values have few digits and include the round ones.
 */
export function sliderFor(ends: readonly End[]): { min: number; max: number; step: number } | undefined {
  const [low, high] = ascending(ends).map(({ value }) => value);
  const step = Number(`1e${Math.floor(Math.log10((high - low) / FEWEST_STEPS))}`);
  if (!(step > 0 && step < Infinity)) return undefined;
  const tidy = (x: number): number => Number(x.toPrecision(15));
  return {
    min: tidy(Math.floor(tidy(low / step)) * step),
    max: tidy(Math.ceil(tidy(high / step)) * step),
    step,
  };
}

/** The text for a place of the slider. At an end it is that end as typed, so that 2pi is reached exactly. */
export function valueAt(place: string, ends: readonly End[]): string {
  const [low, high] = ascending(ends);
  if (Number(place) <= low.value) return low.text;
  return Number(place) >= high.value ? high.text : place;
}
