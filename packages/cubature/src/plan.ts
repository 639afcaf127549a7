import { Cells } from "./cells/cells.js";
import { canStart } from "./cells/orders.js";
import type { Cover } from "./covers.js";
import type { Domain } from "./domains/domain.js";
import type { Verdict } from "./method.js";
import { Nested } from "./nested/nested.js";
import { NO_ESTIMATE, type Problem } from "./problem.js";
import type { Referee } from "./referee.js";
import type { Sampler, Sampling } from "./sampler.js";
import { Copies, FEWEST_SAMPLES } from "./sobol/copies.js";
import { warped } from "./sobol/warp.js";
import type { Terrain } from "./survey.js";

/** Nested `quad` takes some hundred evaluations to the power of the dimension. */
const MOST_NESTED_DIMENSIONS = 3;
/** About what nesting costs on a rough integrand, in one, two and three dimensions. Cells get that much first. */
const NESTING_COST = [0, 50_000, 500_000];
/** Sobol points get this many evaluations to show how well their change of variables suits f. */
const AUDITION = 2 ** 16;
/** In four or five dimensions, cells get this many before any such audition, which is enough for most smooth integrands. */
const FIRST_TURN = 400_000;
/** Cells take so many evaluations in the time of all the auditions, whose changes of variables are slow. */
const HOME_STRETCH = 4_000_000;
/** One more turn is unlikely to make up for an error that is this many times another. */
const FAR_AHEAD = 100;

/** The order in which the methods have their turns. Each has an allowance, and the first verdict stands. */
export class Plan {
  /** The best of their kinds so far. */
  private cells: Cells | undefined = undefined;
  private copies: Copies | undefined = undefined;
  /** The first cells, if others have taken their place on the word of Sobol points. */
  private displaced: Cells | undefined = undefined;

  constructor(
    private readonly problem: Problem,
    private readonly sampler: Sampler,
    private readonly referee: Referee,
  ) {}

  follow(terrain: Terrain): Sampling<Verdict | undefined> {
    this.cells = this.cellsOn(terrain);
    return this.sampler.dimension > MOST_NESTED_DIMENSIONS ? this.inMany(terrain) : this.inFew(terrain);
  }

  /** The evaluations in all that Sobol points are likely to need. */
  private get sobolCost(): number {
    return this.copies?.likelyCost || Infinity;
  }

  private *inFew(terrain: Terrain): Sampling<Verdict | undefined> {
    const { problem, sampler, referee, cells } = this;
    const nestingCost = NESTING_COST[sampler.dimension - 1];
    // In the plane, nesting is always affordable and has a surer error.
    const inSpace = sampler.dimension === MOST_NESTED_DIMENSIONS;
    const secondTurn = inSpace ? sampler.remaining / 2 : Math.min(nestingCost, sampler.remaining / 8);
    const first =
      (yield* referee.turn(cells, nestingCost)) ??
      (yield* referee.turn(cells, (inSpace && cells?.isPromising()) || cells?.isSmooth ? secondTurn : 0));
    if (first) return first;

    // A statistical error cannot be trusted if f may be unbounded.
    const bounded = cells?.isBounded ?? false;
    if (inSpace && bounded) {
      this.copies = this.copiesOn(terrain.forSobol);
      const second =
        (yield* referee.turn(this.copies, AUDITION)) ??
        (this.copies?.couldFinish() ? yield* this.contest(terrain) : undefined) ??
        (yield* referee.turn(this.copies, nestingCost)) ??
        (yield* referee.turn(this.copies, this.copies?.isPromising() ? Infinity : 0));
      if (second) return second;
    }
    const landmarks = [...problem.points, ...terrain.landmarks, ...(cells?.landmarks() ?? [])];
    const nested = new Nested(problem, sampler, landmarks, cells?.estimate ?? NO_ESTIMATE, bounded);
    const third = yield* referee.turn(nested, inSpace && cells ? (7 * sampler.remaining) / 8 : Infinity);
    // No other method gets past what has stopped `quad`, unless that was only the cost.
    return third ?? nested.obstacle ?? (yield* this.finish());
  }

  private *inMany(terrain: Terrain): Sampling<Verdict | undefined> {
    const { sampler, referee } = this;
    this.copies = this.copiesOn(terrain.forSobol);
    const first = yield* this.open();
    // No other method gets past rounding.
    if (first || this.cells?.obstacle?.status === "roundoff") return first;
    return (
      (yield* this.contest(terrain)) ??
      (yield* referee.turn(this.cells, Math.min(sampler.remaining / 8, this.sobolCost))) ??
      (yield* referee.turn(this.copies, this.sobolCost < sampler.remaining ? Infinity : 0)) ??
      (yield* this.recall()) ??
      (yield* referee.turn(this.cells, this.cells?.isPromising() ? Infinity : 0)) ??
      // The error of high orders stays large until it falls at once.
      (yield* referee.turn(this.cells, this.cells?.isSmooth ? sampler.remaining / 2 : 0)) ??
      (yield* this.finish())
    );
  }

  /**
   * A few Sobol points show whether they will be done before a single cell would be. If not, cells have a short turn,
   * with room for the lines and checkpoints of a sum of products.
   */
  private *open(): Sampling<Verdict | undefined> {
    const { referee, cells, copies } = this;
    const firstCell = cells?.firstCost ?? Infinity;
    if (firstCell > AUDITION) return yield* referee.turn(copies, AUDITION);
    return (
      (yield* referee.turn(copies, FEWEST_SAMPLES / 4)) ??
      (yield* referee.turn(copies, this.sobolCost < firstCell / 2 ? 2 * firstCell : 0)) ??
      (yield* referee.turn(cells, Math.min(Math.max(this.sobolCost / 4, 2.5 * firstCell), FIRST_TURN))) ??
      (yield* referee.turn(cells, cells?.hasPoles ? FIRST_TURN : 0)) ??
      (yield* referee.turn(cells, this.homeStretch()))
    );
  }

  /** An allowance for cells that are about to finish, or so far ahead of Sobol points that no audition is likely to win. */
  private homeStretch(): number {
    const { sobolCost } = this;
    const most = Math.min(sobolCost, this.sampler.remaining / 5, HOME_STRETCH);
    return (this.cells?.likelyCost ?? Infinity) < Math.max(0.8 * most, sobolCost / 16) ? most : 0;
  }

  /** Gives the displaced cells a turn, which is short if the others are far ahead, and keeps the better. */
  private *recall(): Sampling<Verdict | undefined> {
    const { referee, sampler, cells, displaced } = this;
    if (!cells || !displaced || referee.overlooks(displaced)) return undefined;
    const isBehind = FAR_AHEAD * cells.estimate.error < displaced.estimate.error;
    const verdict = yield* referee.turn(displaced, sampler.remaining / (isBehind ? 32 : 6));
    if (displaced.estimate.error < cells.estimate.error) this.cells = displaced;
    return verdict;
  }

  /** Auditions other changes of variables for Sobol points, until one is cheap enough or none is left. */
  private *contest({ closer }: Terrain): Sampling<Verdict | undefined> {
    const { sampler } = this;
    let verdict = yield* this.audition(this.copies);
    for (const look of closer?.() ?? []) {
      if (verdict || this.isCheap()) break;
      const cover = yield* sampler.within(sampler.remaining / 4, look);
      const before = this.copies;
      verdict = yield* this.audition(this.copiesOn(cover?.forSobol));
      // What suits Sobol points better suits cells too, unless they are on their way.
      if (cover?.forCells && (!this.cells || (this.copies !== before && !this.cells.isPromising()))) {
        this.displaced ??= this.cells;
        this.cells = this.cellsOn(cover);
      }
    }
    return verdict;
  }

  /** Tries some domains as they are, and then with a warp. */
  private *audition(rival: Copies | undefined): Sampling<Verdict | undefined> {
    const { problem, sampler } = this;
    const verdict = yield* this.challenge(rival);
    // A warp learns only from what the points have found.
    if (verdict || !rival || this.isCheap() || !(rival.estimate.error < rival.estimate.magnitude / 3))
      return verdict;
    const effort = rival.likelyCost > sampler.remaining && sampler.remaining > 32 * AUDITION ? 4 : 1;
    const warps = yield* sampler.within(
      sampler.remaining / 4,
      warped(rival.domains, sampler, problem.seed, effort),
    );
    return yield* this.challenge(this.copiesOn(warps));
  }

  private *challenge(rival: Copies | undefined): Sampling<Verdict | undefined> {
    const { referee } = this;
    const verdict = yield* referee.turn(
      rival,
      Math.max(AUDITION, FEWEST_SAMPLES * (rival?.domains.length ?? 0)) - (rival?.evaluations ?? 0),
    );
    if (
      rival &&
      !referee.overlooks(rival) &&
      !(this.copies && this.copies.inefficiency <= rival.inefficiency)
    )
      this.copies = rival;
    return verdict;
  }

  /** Whether Sobol points will be done for about what another audition would cost. */
  private isCheap(): boolean {
    return this.sobolCost < 2 * AUDITION;
  }

  /** Spends what is left on the method that is ahead, so that a tighter tolerance never gives a worse value. */
  private *finish(): Sampling<Verdict | undefined> {
    const { referee } = this;
    const methods = [this.copies?.insisting(), this.cells?.insisting()];
    if ((this.cells?.estimate.error ?? Infinity) < (this.copies?.estimate.error ?? Infinity))
      methods.reverse();
    return (yield* referee.turn(methods[0])) ?? (yield* referee.turn(methods[1]));
  }

  private cellsOn({ forCells }: Cover): Cells | undefined {
    const { problem, sampler } = this;
    return forCells && canStart(sampler) ? new Cells(problem, sampler, forCells) : undefined;
  }

  private copiesOn(domains: readonly Domain[] | undefined): Copies | undefined {
    const { problem, sampler, cells, copies } = this;
    // On a pole, one node would outweigh any number of points.
    const summits = cells && copies && !cells.hasPoles ? cells.summits() : [];
    return domains && new Copies(problem, sampler, domains, [...(copies?.testimony ?? []), ...summits]);
  }
}
