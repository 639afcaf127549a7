import { posix } from "node:path";
import { format } from "node:util";
import { type Block, codeBlocks } from "./markdown.js";
import { runScript } from "./script.js";
import { runShell } from "./shell.js";
import { matches } from "./shown.js";

/** A line that would make a `text` block a sample in disguise. */
const CODE = /^\s*(\$ |(npm|npx|node|import|const) |quadkit ["'\d-])|\);/m;

export const isScript = ({ language }: Block): boolean => language === "ts" || language === "js";

/**
 * The blocks of a file. A script with no import of its own continues the script before it, and a `log` block
 * belongs to the script that it follows.
 */
export function samplesIn(markdown: string): Block[] {
  let earlier = "";
  return codeBlocks(markdown).flatMap((block, i, blocks) => {
    if (block.language === "log" && i > 0 && isScript(blocks[i - 1])) return [];
    if (!isScript(block)) return block;
    const standsAlone = /^import |\brequire\(/m.test(block.text);
    earlier = standsAlone ? block.text : `${earlier}\n${block.text}`;
    const next = blocks.at(i + 1);
    return { ...block, text: earlier, ...(next?.language === "log" && { output: next.text }) };
  });
}

/** Runs a block of the Markdown file `file`, and refuses one that it has no way to run. */
export async function runSample(block: Block, file: string): Promise<void> {
  const { language, text } = block;
  if (isScript(block)) checkOutput(await runScript(text), block.output);
  else if (language === "sh" || language === "console") runShell(text, language);
  else if (language === "include") runShell(`node ${posix.join(posix.dirname(file), text)}`, "sh");
  else if (language !== "text" || CODE.test(text)) {
    throw new Error(
      "the tests cannot run this block: fence it as ts, js, sh or console, or as text if it is a diagram",
    );
  }
}

function checkOutput(logged: readonly unknown[][], shown: string | undefined): void {
  const printed = logged.map((values) => format(...values)).join("\n");
  // Where Node breaks a line depends on digits that the page leaves out.
  const unbroken = (text: string): string => text.replace(/\s+/g, " ");
  if (shown !== undefined && !matches(unbroken(shown), unbroken(printed))) {
    throw new Error(`shows\n${shown}but prints\n${printed}`);
  }
}
