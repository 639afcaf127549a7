import type { Status } from "quadkit";
import type { DataForm } from "./form.js";

export interface DataQuestion extends DataForm {
  /** What was pasted, or the bytes of a file. */
  readonly source: string | Uint8Array;
  /** Of the picture, in pixels. */
  readonly width: number;
}

export interface DataOutcome {
  readonly kind: "data";
  readonly value: string;
  readonly error: string;
  readonly status: Status;
  readonly message: string;
  /** The rows and columns that were used, and then what was skipped or assumed. */
  readonly account: readonly string[];
  /** SVG source. */
  readonly picture: string;
}
