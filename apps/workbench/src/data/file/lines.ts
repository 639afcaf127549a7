import { DataError } from "../data-error.js";

const LONGEST_LINE = 1e6;

/** Walks through a text with any mixture of line ends, without copying it. */
export class Lines {
  /** That of the line last given, from 1. */
  number = 0;
  private position = 0;
  // Remembered, or a text with only one kind of line end would be searched to its end for every line.
  private nextFeed = -1;
  private nextReturn = -1;

  constructor(private readonly text: string) {}

  next(): string | undefined {
    const { text, position } = this;
    if (position >= text.length) return undefined;
    if (this.nextFeed < position) this.nextFeed = this.find("\n");
    if (this.nextReturn < position) this.nextReturn = this.find("\r");
    const end = Math.min(this.nextFeed, this.nextReturn);
    this.position = end + (end + 1 === this.nextFeed ? 2 : 1);
    this.number++;
    if (end - position > LONGEST_LINE) {
      throw new DataError(
        `Line ${this.number} has more than ${LONGEST_LINE} characters. Put each x on a line of its own.`,
      );
    }
    return text.slice(position, end);
  }

  /** A second walker, to look ahead from here. */
  copy(): Lines {
    return Object.assign(new Lines(this.text), this);
  }

  private find(end: string): number {
    const index = this.text.indexOf(end, this.position);
    return index < 0 ? this.text.length : index;
  }
}
