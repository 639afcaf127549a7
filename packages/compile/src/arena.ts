import { ARENA, ARENA_SIZE } from "./layout.js";

/** Hands out memory in order and starts again when it is full, so that nothing has to be freed. */
export class Arena {
  /** What was claimed in an earlier round is lost. */
  round = 0;
  private used = 0;

  /** The place of so many doubles: an even count, up to `ARENA_SIZE`. */
  claim(size: number): number {
    if (this.used + size > ARENA_SIZE) {
      this.round++;
      this.used = 0;
    }
    this.used += size;
    return ARENA + this.used - size;
  }
}
