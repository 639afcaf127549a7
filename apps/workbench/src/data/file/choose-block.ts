import { type Cure, DataError, excerpt, MOST_LISTED, unlessRefused } from "../data-error.js";
import type { FileSettings } from "../settings.js";
import type { Block, Contents } from "./block.js";
import { columnsNamed } from "./column-names.js";
import { OrderError } from "./order.js";

/** Reads the table that the settings choose, by its number or by the names of its columns, or else the only one. */
export function readChosenBlock<Read extends { readonly notes: readonly string[] }>(
  { blocks, whole, joining }: Contents,
  settings: FileSettings,
  read: (block: Block) => Read,
): Read {
  const readNoting = (block: Block): Read => {
    const result = read(block);
    if (blocks.length === 1) return result;
    const note = `table ${blocks.indexOf(block) + 1} of ${blocks.length} is read, ${describe(block)}`;
    return { ...result, notes: [note, ...result.notes] };
  };
  if (settings.block !== undefined) return readNoting(numbered(blocks, settings.block));
  if (blocks.length === 1) return readNoting(blocks[0]);

  const cures = joining ? [joining] : [];
  try {
    if (whole) return read(whole);
  } catch (error) {
    if (!(error instanceof OrderError)) throw error;
    cures.push(...error.cures.filter(({ setting }) => setting === "by"));
  }
  const named = blocks.filter((block) => hasNamedColumns(block, settings));
  if (named.length === 1) return readNoting(named[0]);
  const lack = named.length === 0 ? ", and none has all the columns that are named" : "";
  const choices = choicesAmong(named.length > 0 ? named : blocks, blocks);
  throw new DataError(`It has ${blocks.length} tables${lack}.`, [...choices, ...cures]);
}

function numbered(blocks: readonly Block[], typed: string): Block {
  const block = /^\s*\d+\s*$/.test(typed) ? blocks[Number(typed) - 1] : undefined;
  if (block) return block;
  const count = blocks.length === 1 ? "only one" : blocks.length;
  throw new DataError(`It has no table ${excerpt(typed)}: it has ${count}.`, choicesAmong(blocks, blocks));
}

function hasNamedColumns(block: Block, { x, y, by }: FileSettings): boolean {
  const names = [x, y, by].flatMap((typed) =>
    !typed || /^\s*(?:column:)?\d+\s*$/i.test(typed) ? [] : [typed],
  );
  if (names.length === 0) return true;
  const headers = unlessRefused(() => block.open().headers) ?? [];
  return names.every((name) => columnsNamed(name.trim(), headers).length > 0);
}

function choicesAmong(offered: readonly Block[], blocks: readonly Block[]): Cure[] {
  return offered.slice(0, MOST_LISTED).map((block) => {
    const names = unlessRefused(() => block.open().headers[0]?.names.filter(Boolean).join(", "));
    return {
      when: `For the one ${describe(block)}${names ? `, with columns ${excerpt(names)}` : ""}`,
      setting: "block",
      value: String(blocks.indexOf(block) + 1),
    };
  });
}

const describe = ({ line, title }: Block): string => `from line ${line}${title && ` ${excerpt(title)}`}`;
