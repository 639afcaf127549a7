import { DataError, tooLarge } from "../data-error.js";
import { type FileSettings, MOST_BYTES } from "../settings.js";
import type { Columns, Contents } from "./block.js";
import { readChosenBlock } from "./choose-block.js";
import { decode } from "./decode.js";
import { readJcamp } from "./jcamp/format.js";
import { Lines } from "./lines.js";
import { type Data, type Groups, readBlock } from "./read-block.js";
import { readText } from "./text/format.js";

/** Is told of each stage that a reading reaches. */
export interface Watcher {
  onLines(lines: Lines): void;
  onContents(contents: Contents): void;
  /** Gives the columns to read in their place. */
  onColumns(columns: Columns): Columns;
}

/**
 * Reads a table as people and instruments save it.
 *
 * @throws {@link DataError} if it is broken, or can be read in two ways.
 */
export function readFile(source: Uint8Array | string, settings: Omit<FileSettings, "by"> = {}): Data {
  const { groups, notes } = readGroups(source, { ...settings, by: undefined });
  return { ...groups[0].data, notes };
}

/** Reads a table in which the column `by` tells groups of rows apart. Without it, all the rows are one group. */
export function readGroups(source: Uint8Array | string, settings: FileSettings, watcher?: Watcher): Groups {
  if (source.length > MOST_BYTES) throw tooLarge(MOST_BYTES);
  const { text, notes } = decode(source);
  const lines = new Lines(text);
  watcher?.onLines(lines.copy());
  if (settings.skipMissing && settings.omitGaps)
    throw new DataError("A gap is either bridged or left out. Choose one of the two.");
  // Any text can pass for a table, so that format comes last.
  const contents = readJcamp(lines.copy(), settings) ?? readText(lines, settings);
  watcher?.onContents(contents);
  const read = readChosenBlock(contents, settings, (block) => {
    const columns = block.open();
    return readBlock(watcher?.onColumns(columns) ?? columns, settings);
  });
  return { ...read, notes: [...notes, ...read.notes] };
}
