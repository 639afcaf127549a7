import { onScopeDispose, type Ref, watch } from "vue";

/** For a grid that is not shown yet. */
const USUAL_WIDTH = 560;

/** Pictures are drawn as wide as a column of the grid, so that their text keeps its size on a phone. */
export function useColumnWidth(grid: Readonly<Ref<HTMLElement | null>>, onChange: () => void): () => number {
  let given = 0;
  const measure = (): number =>
    (grid.value && Number.parseFloat(getComputedStyle(grid.value).gridTemplateColumns)) || USUAL_WIDTH;

  const resizes = new ResizeObserver(() => {
    if (measure() !== given) onChange();
  });
  watch(grid, (element) => {
    resizes.disconnect();
    if (element) resizes.observe(element);
  });
  onScopeDispose(() => resizes.disconnect());

  return () => {
    given = measure();
    return given;
  };
}
