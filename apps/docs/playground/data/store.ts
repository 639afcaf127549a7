// Tables are too large and too private for the address, which holds only the id under which this browser keeps one.
import { createStore, del, delMany, get, keys, set } from "idb-keyval";
import type { Table } from "./table.js";

const MOST_KEPT = 10;
const LONGEST_KEPT_MILLISECONDS = 7 * 24 * 3600 * 1000;

const store = createStore("quadkit-playground", "tables");

const UNSTORED = Symbol.for("quadkit.unstored-tables");

/** The site builds this module into the page twice, for a first load and for a visit from another page. */
const shared: typeof globalThis & { [UNSTORED]?: Map<string, Table> } = globalThis;
shared[UNSTORED] ??= new Map();

/** The tables that storage lacks, so far or for good. They outlast a visit to the manual, but not a reload. */
const unstored = shared[UNSTORED];

/** Writes wait for each other, so that of several quick edits only the last is written. */
let writing = Promise.resolve();

/** Begins with the time, so that ids sort by age. */
export const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

/** Gives whether storage took the table. It may be full, or denied to the page. */
export async function keep(id: string, table: Table): Promise<boolean> {
  unstored.set(id, table);
  for (const old of expired([...unstored.keys()], id)) unstored.delete(old);
  const written = writing.then(() => unstored.get(id) !== table || write(id, table));
  writing = written.then(() => undefined);
  return written;
}

export const lacksStorage = (id: string): boolean => unstored.has(id);

export async function recall(id: string): Promise<Table | undefined> {
  return unstored.get(id) ?? (await orNothing(() => get<Table>(id, store)));
}

async function write(id: string, table: Table): Promise<boolean> {
  try {
    await delMany(expired(await keys<string>(store), id), store);
    await set(id, table, store);
    if (unstored.get(id) === table) unstored.delete(id);
    return true;
  } catch {
    // Or a reload would bring back the table without its last edits.
    await orNothing(() => del(id, store));
    return false;
  }
}

function expired(ids: readonly string[], current: string): string[] {
  const newestFirst = ids
    .filter((id) => id !== current)
    .sort()
    .reverse();
  const isOld = (id: string): boolean => Date.now() - Number.parseInt(id, 36) > LONGEST_KEPT_MILLISECONDS;
  return newestFirst.filter((id, i) => i + 1 >= MOST_KEPT || isOld(id));
}

async function orNothing<Value>(attempt: () => Promise<Value>): Promise<Value | undefined> {
  try {
    return await attempt();
  } catch {
    return undefined;
  }
}
