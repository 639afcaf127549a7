import type { Row, Sweep } from "@quadkit/workbench";

/** The index of the first row that no thread has taken, in memory that all of them share. */
export type Cursor = Int32Array<SharedArrayBuffer>;

/** The rows that a thread computed in one shift, each with its index. */
export type Shift = [index: number, row: Row][];

export function cursorAt(index: number): Cursor {
  const cursor = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  cursor[0] = index;
  return cursor;
}

/**
 * Computes rows until the time is up or none is left. Rows differ in cost a thousandfold, so they are taken
 * in the sweep's own small blocks: with large ones, one thread could be left with all the slow ones.
 */
export function workShift(sweep: Sweep, cursor: Cursor, milliseconds: number): Shift {
  const end = performance.now() + milliseconds;
  const shift: Shift = [];
  const { block = 1, count } = sweep;
  do {
    const start = Atomics.add(cursor, 0, block);
    if (start >= count) break;
    for (let index = start; index < Math.min(start + block, count); index++)
      shift.push([index, sweep.row(index)]);
  } while (performance.now() < end);
  return shift;
}
