import { posix } from "node:path";
import { type Block, codeBlocks } from "./markdown.js";
import { runScript } from "./script.js";
import { runShell } from "./shell.js";

/** A line that would make a `text` block a sample in disguise. */
const CODE = /^\s*(\$ |(npm|npx|node|import|const) |quadkit ["'\d-])|\);/m;

const isScript = ({ language }: Block): boolean => language === "ts" || language === "js";

/** The blocks of a file. A script with no import of its own continues the script before it. */
export function samplesIn(markdown: string): Block[] {
  let earlier = "";
  return codeBlocks(markdown).map((block) => {
    if (!isScript(block)) return block;
    const standsAlone = /^import |\brequire\(/m.test(block.text);
    earlier = standsAlone ? block.text : `${earlier}\n${block.text}`;
    return { ...block, text: earlier };
  });
}

/** Runs a block of the Markdown file `file`, and refuses one that it has no way to run. */
export async function runSample(block: Block, file: string): Promise<void> {
  const { language, text } = block;
  if (isScript(block)) await runScript(text);
  else if (language === "sh" || language === "console") runShell(text, language);
  else if (language === "include") runShell(`node ${posix.join(posix.dirname(file), text)}`, "sh");
  else if (language !== "text" || CODE.test(text)) {
    throw new Error(
      "the tests cannot run this block: fence it as ts, js, sh or console, or as text if it is a diagram",
    );
  }
}
