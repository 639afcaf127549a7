// @ts-expect-error mathjs exports its factories but declares no types for them.
import { createParse as untypedCreateParse } from "mathjs/number";

/**
 * How the parser grouped some symbols. The members named `is…` are how the parser recognizes its nodes.
 */
export class ParseNode {
  constructor(
    readonly kind: "symbol" | "call" | "operator" | "brackets" | "conditional" | "comparisons",
    readonly children: readonly ParseNode[],
  ) {}

  get isNode(): boolean {
    return true;
  }

  get isSymbolNode(): boolean {
    return this.kind === "symbol";
  }
}

/** The kinds of node that a formula may have, as the parser constructs them. */
const ALLOWED_NODES = {
  SymbolNode: class extends ParseNode {
    constructor() {
      super("symbol", []);
    }
  },
  FunctionNode: class extends ParseNode {
    constructor(_callee: ParseNode, operands: ParseNode[]) {
      super("call", operands);
    }
  },
  OperatorNode: class extends ParseNode {
    constructor(_sign: string, _functionName: string, operands: ParseNode[]) {
      super("operator", operands);
    }
  },
  ParenthesisNode: class extends ParseNode {
    constructor(content: ParseNode) {
      super("brackets", [content]);
    }
  },
  ConditionalNode: class extends ParseNode {
    constructor(condition: ParseNode, whenTrue: ParseNode, whenFalse: ParseNode) {
      super("conditional", [condition, whenTrue, whenFalse]);
    }
  },
  RelationalNode: class extends ParseNode {
    constructor(_functionNames: string[], operands: ParseNode[]) {
      super("comparisons", operands);
    }
  },
};

/** Stands in for the rest of what the parser can build: assignments, accessors, blocks, matrices and so on. */
function forbidden(): never {
  throw new Error("The parser met a construct that formulas do not have");
}

type Parse = (source: string) => ParseNode;
type ParserFactory = ((dependencies: object) => Parse) & { readonly dependencies: readonly string[] };

const createParse: ParserFactory = untypedCreateParse;

/**
 * mathjs's parser, given our node classes in place of its own. Those carry its evaluator and type system,
 * which this way are neither bundled nor loaded.
 */
export const parse: Parse = createParse({
  ...Object.fromEntries(createParse.dependencies.map((name) => [name, forbidden])),
  ...ALLOWED_NODES,
  // Dispatch on the type of the argument, which is always a string here.
  typed: Object.assign((_name: string, overloads: { string: Parse }) => overloads.string, {
    addConversion() {},
  }),
});
