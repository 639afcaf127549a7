// The parts of quadkit/adaptive from which a method is built.
import {
  type Abilities,
  type AsyncOptions,
  Batch,
  Call,
  type CallSpec,
  checkedRule,
  Driver,
  type FusedRules,
  Goal,
  type Interval,
  integrate,
  type Mesh,
  type Options,
  Panel,
  type Probing,
  type Progress,
  type Result,
  readAsyncOptions,
  type Scheme,
  type Status,
  type Strategy,
  sampleAsync,
  subdivide,
} from "quadkit/adaptive";
import type { Rule } from "quadkit/rules";
import { column, common, doubles, f, fill, flag, keyOf, list, maybe, n, some, text, via } from "./given.js";
import { pacing } from "./results.js";

let goal = { relTol: n, absTol: n, maxIntervals: n, tolerance: (_value: number, _magnitude: number) => n };
goal = via<Goal>(goal);
goal = new Goal(n, n, n);

class OwnPanel implements Panel {
  a = n;
  b = n;
  depth = n;
  value = n;
  error = n;
  magnitude = n;
  crude = flag;
  priority = n;
  previous: this | undefined;
  next: this | undefined;
}
new Panel(n, n) satisfies OwnPanel;

class Cell extends Panel {
  readonly label = text;
  constructor() {
    super(n, n, n);
  }
  override get priority(): number {
    return 2 * super.priority;
  }
}

const batch = new Batch(n, n);
batch.count = n;
batch.ys = doubles;
new Batch() satisfies {
  count: number;
  width: number;
  dimension: number;
  xs: Float64Array<ArrayBuffer>;
  ys: Float64Array;
  blank: () => void;
  reclaim: () => void;
  reserve: (count: number) => void;
  views: () => readonly [Float64Array, Float64Array];
};

const spec = {
  name: text,
  forInfiniteRange: text,
  maxIntervals: n,
  onFailure: some<"return" | "throw">(),
  options: some<readonly string[]>(),
};
via<CallSpec>(spec) satisfies Partial<typeof spec> & { name: string };
keyOf(spec) satisfies keyof CallSpec;

const call = new Call({ name: text }, some<(...args: never[]) => unknown>(), some<Options<boolean>>());
new Call(spec, f) satisfies {
  routine: string;
  spec: CallSpec;
  f: (...args: never[]) => unknown;
  goal: Goal;
  vectorized: boolean;
  abilities: Abilities | undefined;
  choice: <Choice>(name: string, value: unknown, choices: readonly Choice[]) => Choice;
  count: (name: string, value: unknown, most: number) => number;
  exponent: (name: string, value: unknown) => number;
  finite: (name: string, value: unknown) => number;
  number: (name: string, value: unknown) => number;
  points: (value: unknown, a: number, b: number) => number[];
  pole: (name: string, value: unknown, a: number, b: number) => number;
  mistake: (name: string, expected: string, value: unknown, rightType?: boolean) => Error;
  finiteRange: (a: number, b: number) => void;
  sample: (batch: Batch) => void;
  deliver: <Value>(result: Result<Value>) => Result<Value>;
};

readAsyncOptions(call) satisfies AsyncOptions;
readAsyncOptions(call, pacing);
sampleAsync(call, batch) satisfies Promise<void>;
sampleAsync(call, batch, {});
sampleAsync(call, batch, { ...pacing, points: maybe(flag) });

let progress = { value: n, error: n, magnitude: n, tolerance: n, intervals: n, setbacks: n, stalls: n };
progress = via<Progress>(progress);

const rule = some<Rule<Panel>>();
checkedRule(call, text, rule) satisfies Rule<Panel>;

const scheme = {
  rule,
  extrapolate: some<boolean | { fromDepth: number } | undefined>(),
  points: maybe(column),
  fuse: (_intervals: readonly Panel[], _rules: FusedRules) => n,
  report: (_panels: readonly Panel[]) => some<Interval[]>(),
  split: (_interval: Panel) => some<number | "whole">(),
  stop: (_progress: Progress) => some<Status | undefined>(),
  trustStart: (_progress: Progress) => flag,
};
via<Scheme>({ rule }).rule satisfies Rule<Panel>;
via<Scheme>(scheme) satisfies Partial<typeof scheme>;
keyOf(scheme) satisfies keyof Scheme;

integrate(f, n, n, scheme) satisfies Result;
integrate(f, n, n, scheme, common);
integrate(fill, n, n, scheme, { vectorized: true });
subdivide(call, n, n, scheme) satisfies Result;
subdivide(call, n, n, scheme, goal);

function* probe(cell: Cell): Probing<readonly Cell[]> {
  const ys: Float64Array = yield list;
  return ys[0] > 0 ? [cell] : [];
}
probe(new Cell()) satisfies Generator<readonly number[], readonly Cell[], Float64Array>;

class Refinement implements Strategy<Cell> {
  readonly rule = some<Rule<Cell>>();
  split = (cell: Cell) => (flag ? some<readonly Cell[]>() : probe(cell));
  review = (_mesh: Mesh<Cell>, _parent: Cell | undefined, _children: readonly Cell[]) =>
    maybe(some<Status>());
}
via<Strategy<Cell>>(new Refinement()) satisfies Refinement;

new Driver(new Refinement(), some<readonly Cell[]>()) satisfies {
  mesh: Mesh<Cell>;
  status: Status;
  evaluations: number;
  advance: (batch: Batch) => boolean;
  restart: (panels: readonly Cell[]) => void;
};

some<Mesh>().first satisfies Panel | undefined;
some<Mesh<Cell>>() satisfies {
  first: Cell | undefined;
  count: number;
  value: number;
  error: number;
  magnitude: number;
  panels: () => Cell[];
  start: (panels: readonly Cell[]) => void;
  replace: (parent: Cell, children: readonly Cell[]) => void;
  requeue: () => void;
  resum: () => void;
  queue: {
    top: Cell | undefined;
    clear: () => void;
    pop: () => Cell | undefined;
    push: (panel: Cell) => void;
    replaceTop: (panel: Cell) => void;
  };
};
