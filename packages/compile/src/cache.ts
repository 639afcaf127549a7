const CAPACITY = 256;

/** Keeps what was made lately, so that code which is asked for again is already optimized. */
export class Cache<Value> {
  private readonly values = new Map<string, Value>();

  obtain(key: string, make: () => Value): Value {
    const value = this.values.get(key) ?? make();
    // A map keeps its order of insertion, so the first key is the one longest unused.
    this.values.delete(key);
    this.values.set(key, value);
    if (this.values.size > CAPACITY) this.values.delete(this.values.keys().next().value as string);
    return value;
  }
}
