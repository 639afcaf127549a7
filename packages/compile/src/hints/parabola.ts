import { Tape } from "../tape.js";
import { degreeOf, type Equation } from "./solver.js";

/** Wide enough to show the curvature of a parabola whose vertex is far away. */
const FIRST_STEP = 2 ** 20;
/** A vertex beyond this may be made by rounding, in a line whose squares cancel. */
const FARTHEST_VERTEX = 2 ** 30;

/** A polynomial of degree 1 or 2. It is solved from its values, since its coefficients may cancel. */
export class Parabola {
  private readonly tape: Tape;
  private readonly levels: number;
  private readonly isLine: boolean;

  constructor({ part, levels }: Equation, names: readonly string[]) {
    this.tape = new Tape([part, ...levels], names);
    this.levels = levels.length;
    this.isLine = degreeOf(part) === 1;
  }

  /** Adds the places where it turns or reaches a level. Some may be NaN. */
  solve(values: ArrayLike<number>, places: number[]): void {
    this.tape.load(values);
    for (let i = 1; i <= this.levels; i++) this.reach(this.tape.output(i), this.isLine, places);
  }

  /** Three values give a parabola. They are taken again at the scale of its vertex, where they lose no digits. */
  private reach(level: number, isLine: boolean, places: number[]): void {
    const { tape } = this;
    let centre = 0;
    let curvature = 0;
    let mayBeLine = false;
    for (let pass = 0, step = FIRST_STEP; pass < 3; pass++, step = Math.max(1, Math.abs(centre))) {
      const left = tape.at(centre - step);
      const middle = tape.at(centre);
      const right = tape.at(centre + step);
      const slope = (right - left) / (2 * step);
      curvature = isLine ? 0 : (left - 2 * middle + right) / (2 * step * step);
      centre -= curvature === 0 ? (middle - level) / slope : slope / (2 * curvature);
      mayBeLine ||= !(Math.abs(centre) < FARTHEST_VERTEX);
    }
    if (mayBeLine && !isLine) this.reach(level, true, places);
    places.push(centre);
    const reach = Math.sqrt((level - tape.at(centre)) / curvature);
    if (reach > 0) places.push(centre - reach, centre + reach);
  }
}
