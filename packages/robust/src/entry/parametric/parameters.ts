import type { Call } from "@quadkit/adaptive";

/** The values of the parameters by name, where an array is a column with one value for each row. */
export type Columns = Readonly<Record<string, number | ArrayLike<number>>>;

export function checkObject(call: Call, parameters: unknown): void {
  if (typeof parameters !== "object" || parameters === null || Array.isArray(parameters))
    throw call.mistake("parameters", "an object such as { k: 2 }", parameters);
}

/** The number of rows, which is 1 if no parameter is a column. */
export function countRows(call: Call, columns: Columns): number {
  let first: [name: string, length: number] | undefined;
  for (const [name, column] of Object.entries(columns)) {
    if (typeof column === "number") continue;
    if (!Array.isArray(column) && !(ArrayBuffer.isView(column) && "length" in column))
      throw call.mistake(name, "a number or an array of numbers", column);
    const { length } = column as ArrayLike<number>;
    first ??= [name, length];
    if (length !== first[1])
      throw call.mistake(
        `the length of ${name}`,
        `${first[1]}, like that of ${first[0]}`,
        length,
        true,
        name,
      );
    for (let i = 0; i < length; i++) {
      const value = (column as ArrayLike<unknown>)[i];
      if (typeof value !== "number" || Number.isNaN(value))
        throw call.mistake(`${name}[${i}]`, "a number", value, typeof value === "number", name);
    }
  }
  return first?.[1] ?? 1;
}

/** The name of a parameter that a function asks for at x, and that it was not given. */
export function missingName(read: (parameters: object) => void, given: object): string | undefined {
  let missing: string | undefined;
  const get = (target: object, name: string | symbol): unknown => {
    if (typeof name === "string" && !(name in target)) missing ??= name;
    return Reflect.get(target, name);
  };
  read(new Proxy(given, { get }));
  return missing;
}
