/** A cell's range on one axis of the unit cube, and the number of nodes there. */
export interface Side {
  readonly from: number;
  readonly to: number;
  readonly order: number;
}

export const holds = (sides: readonly Side[], position: readonly number[]): boolean =>
  sides.every(({ from, to }, axis) => from <= position[axis] && position[axis] <= to);
