import { Cell } from "./cell.js";
import { type Edge, OpenEdge } from "./edge.js";
import { Sample } from "./sample.js";

/** A cell with no samples in it. A list of them from left to right is a mesh as a value, which can start another run. */
export interface Span {
  readonly a: number;
  readonly b: number;
  /** The edge at position 0 of the chart, and the one at 1. */
  readonly near: SpanEdge;
  readonly far: SpanEdge;
  /** Where the chart counts its distances from. */
  readonly origin: number;
  /** That of the envelope, if a model resolved f there. */
  readonly exponent: number | undefined;
}

interface SpanEdge {
  readonly x: number;
  /** Where an open edge was probed, from the outermost in. A closed edge has no list. */
  readonly probes: readonly number[] | undefined;
}

export function spanOf({ a, b, near, far, chart }: Cell, exponent?: number): Span {
  const bare = (edge: Edge): SpanEdge => ({
    x: edge.x,
    probes: edge.open ? edge.probes.map(({ x }) => x) : undefined,
  });
  return { a, b, near: bare(near), far: bare(far), origin: chart.origin, exponent };
}

/** @param probed Whether open edges get their old probes. A run chooses its own. */
export function cellsOf(spans: readonly Span[], probed: boolean): Cell[] {
  let shared: Sample | undefined;
  return spans.map(({ a, near, far, origin }) => {
    const before = shared;
    const [first, second] = [near, far].map(({ x, probes }): Edge => {
      if (probes) return new OpenEdge(x, 0, 0, probed ? probes.map((at) => new Sample(at)) : undefined);
      if (x === a) return before?.x === x ? before : new Sample(x);
      shared = new Sample(x);
      return shared;
    });
    return Cell.between(first, second, origin);
  });
}
