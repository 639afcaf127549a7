import type { Span } from "./error";
import { IMPLIED_TIMES } from "./grammar";
import { type ParseNode, parse } from "./mathjs";
import type { Word } from "./names";

/** A formula grouped by precedence, as it was written: with its brackets, and the place of every part. */
export interface Syntax extends Span {
  readonly kind: ParseNode["kind"];
  /** The words of this node, apart from those of its children: the value, the function or the signs. */
  readonly words: readonly Word[];
  readonly children: readonly Syntax[];
}

const SIGNS_FOR_PARSER = new Map([
  [IMPLIED_TIMES, "*"],
  // Any prefix operator will do: only the grouping is taken from the parser.
  ["√", "~"],
  // Without the brackets, mathjs takes the end of `a ? b ? c : d : e` for the range `d : e`.
  ["?", "? ("],
  [":", ") :"],
]);

/**
 * Groups words that have passed the grammar check. The parser sees only our signs and a placeholder for each
 * value or function, never the text as typed, so the rest of mathjs's language cannot be reached.
 */
export function toSyntax(words: readonly Word[]): Syntax {
  const source = words.map(({ kind, spelling }) =>
    kind === "sign" ? (SIGNS_FOR_PARSER.get(spelling) ?? spelling) : "w",
  );
  // The parser's nodes have no positions, but a walk in reading order meets the words in order.
  let next = 0;

  function locate(node: ParseNode): Syntax {
    const { start } = words[next];
    const [before, after] = wordsAround(node);
    const own = take(before);
    const children: Syntax[] = [];
    for (const child of writtenChildren(node)) {
      if (children.length > 0) own.push(...take(1));
      children.push(locate(child));
    }
    own.push(...take(after));
    return { kind: node.kind, words: own, children, start, end: words[next - 1].end };
  }

  function take(count: number): Word[] {
    next += count;
    return words.slice(next - count, next);
  }

  return locate(parse(source.join(" ")));
}

/** How many words a node has before its first child and after its last. There is one between any two. */
function wordsAround({ kind, children }: ParseNode): [before: number, after: number] {
  if (kind === "call") return [2, 1];
  if (kind === "brackets") return [1, 1];
  return [children.length < 2 ? 1 : 0, 0];
}

/** The children of a node, without the brackets that were added for the parser. */
function writtenChildren({ kind, children }: ParseNode): readonly ParseNode[] {
  return kind === "conditional" ? [children[0], children[1].children[0], children[2]] : children;
}
