/** So many items are kept, at 1 to 2 kB each. Lower: answers spread over more pieces make them again. */
const MOST_KEPT = 2 ** 15;

/**
 * `make`, remembering a bounded number of its results, and the last one for a sweep. The others are never replaced:
 * items that lived a while before they were dropped would cost more to collect than to make.
 */
export function keep<Item>(count: number, make: (index: number) => Item): (index: number) => Item {
  const slots = new Array<{ index: number; item: Item } | undefined>(Math.min(count, MOST_KEPT)).fill(
    undefined,
  );
  let last: { index: number; item: Item } | undefined;
  return (index) => {
    const slot = slots[index % MOST_KEPT];
    if (slot?.index === index) return slot.item;
    if (last?.index !== index) last = { index, item: make(index) };
    slots[index % MOST_KEPT] ??= last;
    return last.item;
  };
}
