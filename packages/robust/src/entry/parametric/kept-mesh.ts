import { Batch, Call, type Result } from "@quadkit/adaptive";
import { cellsOf, type Span, spanOf } from "../../engine/cells/span.js";
import { placesAround } from "../../engine/cells/witnesses.js";
import { Replay } from "../../engine/replay/replay.js";
import { halve } from "../../engine/steps/cutting.js";
import { run } from "../scalar.js";
import { type Model, PARAMETRIC, tighter } from "./model.js";

/** A mesh is found at a tolerance so many times tighter, so that it suits the rows around its own. */
const SLACK = 64;
/** A mesh that has grown to this many times what its first row needed, and this many cells more, is begun again. */
const MOST_GROWTH = 4;
const SPARE_CELLS = 32;
/** Beyond this many samples in a row, the checks of a replay would take more memory than they save time. */
const MOST_SAMPLES = 20_000;

/** The mesh of the rows that share both limits. It is checked at each row, and refined by any row that it does not suit. */
export class KeptMesh {
  /** Once it has accepted a row, it holds the result. */
  replay: Replay | undefined = undefined;
  evaluations = 0;
  private sample: ((values: ArrayLike<number>) => Float64Array) | undefined = undefined;
  /** The hints that the replay looks at in every row, as they do not move. */
  private fixedHints: readonly number[] = [];
  private lastHints: readonly number[] = [];
  private mostCells = 0;
  private batch: Batch | undefined = undefined;

  constructor(
    private readonly model: Model,
    readonly a: number,
    readonly b: number,
  ) {}

  accepts(values: ArrayLike<number>): boolean {
    const { replay, sample, fixedHints } = this;
    this.evaluations = replay?.xs.length ?? 0;
    if (replay === undefined || sample === undefined || !replay.accepts(sample(values))) return false;
    const [from, to] = this.a < this.b ? [this.a, this.b] : [this.b, this.a];
    const hints = this.model.members.hints(values, from, to);
    for (let i = 0; i < hints.length; i++)
      if (!fixedHints.includes(hints[i]) && !this.explains(replay, values, hints[i], to - from)) return false;
    return true;
  }

  /** Integrates a row from the mesh so far, and keeps what comes of it. A failure is left for `quad` to describe. */
  learn(values: ArrayLike<number>): Result | undefined {
    const { replay } = this;
    const [call, problem] = this.model.pose(values);
    const mesh = replay && halving(replay.mesh, replay.unsuited());
    const { result, integration } = run(call, {
      ...problem,
      mesh,
      tolerance: tighter(problem.tolerance, SLACK),
    });
    this.evaluations += result.evaluations;
    if (result.status !== "ok" || result.caveat) return undefined;

    const found = integration.mesh();
    if (replay === undefined) this.mostCells = MOST_GROWTH * found.length + SPARE_CELLS;
    this.fixedHints = problem.hints.filter((hint) => replay === undefined || this.lastHints.includes(hint));
    this.lastHints = problem.hints;
    // A jump or a singularity that was found may move, and a sum for an end holds only for its own row.
    const isStop = ({ x, probes }: Span["near"]): boolean =>
      probes === undefined || x === 0 || problem.stops.includes(x);
    const lasting =
      integration.isSampledThroughout && found.every(({ near, far }) => isStop(near) && isStop(far));
    const keeps = lasting && found.length <= this.mostCells && result.evaluations <= MOST_SAMPLES;
    this.replay = keeps ? new Replay(found, { ...problem, hints: this.fixedHints }) : undefined;
    this.sample = this.replay && this.model.members.sampler(this.replay.xs);
    return { ...result, evaluations: this.evaluations };
  }

  private explains(replay: Replay, values: ArrayLike<number>, hint: number, length: number): boolean {
    const { members, options } = this.model;
    const xs = placesAround(hint, length).filter(
      (x) => (x - this.a) * (x - this.b) < 0 && !replay.mesh.some(({ a }) => a === x),
    );
    this.batch ??= new Batch();
    const { batch } = this;
    batch.xs.set(xs);
    batch.count = xs.length;
    new Call(PARAMETRIC, members.member(values), options).sample(batch);
    this.evaluations += xs.length;
    return replay.explains(batch.xs, batch.ys, xs.length);
  }
}

const halving = (mesh: readonly Span[], chosen: readonly boolean[]): Span[] =>
  cellsOf(mesh, false).flatMap((cell, i) =>
    chosen[i] && !cell.isSliver ? halve(cell).map((half) => spanOf(half)) : [mesh[i]],
  );
