const ROUNDS = 15;
const BATCH_NANOSECONDS = 6e6;

/** Takes one measurement, in nanoseconds. */
export type Timer = () => number;

/** Times a call over a batch long enough that reading the clock costs nothing. */
export function timer(call: () => unknown): Timer {
  return () => {
    const start = process.hrtime.bigint();
    for (let count = 0, stride = 1; ; stride = Math.min(2 * stride, 32)) {
      for (let i = 0; i < stride; i++) call();
      count += stride;
      const spent = Number(process.hrtime.bigint() - start);
      if (spent > BATCH_NANOSECONDS) return spent / count;
    }
  };
}

/**
 * The least time of each contender in each row. The rounds go through all of them in turn, so that a busy
 * spell hits all alike, and no call site in the library sees only one integrand.
 */
export function bestTimes<Name extends string>(
  rows: readonly Record<Name, Timer>[],
  rounds = ROUNDS,
): Record<Name, number>[] {
  const best = rows.map(() => ({}) as Record<Name, number>);
  for (let round = 0; round < rounds; round++) {
    for (const [i, row] of rows.entries()) {
      for (const name in row) best[i][name] = Math.min(best[i][name] ?? Infinity, row[name]());
    }
  }
  return best;
}
