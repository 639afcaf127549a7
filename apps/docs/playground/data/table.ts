/** What the user has given to integrate. */
export interface Table {
  /** What was pasted, or the bytes of a file. */
  readonly source: string | Uint8Array;
  /** Present if it is a file, or too large for the box, and so is shown by name. */
  readonly name?: string;
}

/** A table is still the same after this share of its lines have been rewritten at once. */
const MOST_REWRITTEN = 0.1;

/**
 * Whether `next` is an edit of `previous`, for which its settings still hold, and not another table.
 *
 * @param overwritten The text that was selected. Its lines are not kept, even if the new text has some like them.
 */
export function isEditOf(previous: Table, next: Table, overwritten = ""): boolean {
  if (typeof previous.source !== "string" || typeof next.source !== "string") return false;
  const [before, after] = [linesOf(previous.source), linesOf(next.source)];
  const shared = countShared(before, after);
  if (shared === before.length && shared === after.length) return true;
  const kept = Math.min(shared, before.length - linesOf(overwritten).length);
  const [removed, added] = [before.length - kept, after.length - kept];
  // One key can change a line, split it in two or join two.
  const isKeystroke = removed + added <= 3 && Math.max(removed, added) <= 2 && (kept > 0 || removed <= 1);
  return (
    isKeystroke || (kept > Math.max(removed, added) && Math.min(removed, added) <= MOST_REWRITTEN * kept)
  );
}

const linesOf = (text: string): string[] => text.split(/[\r\n]+/).filter((line) => line.trim() !== "");

function countShared(some: readonly string[], others: readonly string[]): number {
  const unmatched = new Map<string, number>();
  for (const line of some) unmatched.set(line, (unmatched.get(line) ?? 0) + 1);
  return others.filter((line) => {
    const count = unmatched.get(line) ?? 0;
    unmatched.set(line, count - 1);
    return count > 0;
  }).length;
}
