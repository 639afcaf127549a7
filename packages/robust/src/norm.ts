/** How the components of a vector make one size. */
export interface Norm {
  of(components: readonly number[]): number;
  /** The size of a vector that has only this component. */
  ofOne(component: number, value: number): number;
}

export const MAX_NORM: Norm = {
  of: (components) => components.reduce((most, component) => Math.max(most, Math.abs(component)), 0),
  ofOne: (_, value) => value,
};

export const EUCLIDEAN_NORM: Norm = {
  of: (components) => components.reduce((length, component) => Math.hypot(length, component), 0),
  ofOne: (_, value) => value,
};

/** A caller's norm, which may give each component a scale of its own. */
export function customNorm(measure: (sizes: readonly number[]) => number, width: number): Norm {
  const unit = new Array<number>(width).fill(0);
  const scales = unit.map((_, k) => measure(unit.map((_, i) => Number(i === k))));
  return {
    of: (components) => measure(components.map(Math.abs)),
    ofOne: (component, value) => scales[component] * value,
  };
}
