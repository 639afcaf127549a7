import type { Notation } from "@quadkit/formula";
import type { Cure, Preview } from "@quadkit/workbench/data";
import type { Span } from "@quadkit/workbench/picture";
import type { Status } from "quadkit";
import type { Mistake, View } from "../protocol.js";
import type { DataForm } from "./form.js";
import type { Table } from "./table.js";

export interface DataQuestion extends DataForm {
  readonly source: Table["source"];
  /** Of the picture, in pixels. */
  readonly width: number;
  /** The stretch to draw, if not the one that the picture would choose. */
  readonly window?: Span;
}

export interface DataAnswer {
  readonly kind: "data";
  readonly preview: Preview;
  readonly result: DataOutcome | GroupsOutcome | Refusal;
}

export interface Refusal extends Mistake {
  /** The settings that would let the reading go on. */
  readonly cures?: readonly Cure[];
}

export interface DataOutcome extends View {
  readonly kind: "integral";
  readonly reading: Notation;
  readonly value: string;
  readonly error: string;
  /** Under a weight, where the error is only rounding. */
  readonly interpolationError?: string;
  readonly status: Status;
  /** The rows and columns that were used, then what was skipped or assumed, and what the error means. */
  readonly account: readonly string[];
  /** SVG source. */
  readonly picture: string;
}

export interface GroupsOutcome {
  readonly kind: "groups";
  readonly columns: readonly string[];
  /** Each begins with the name of its group. */
  readonly rows: readonly (readonly string[])[];
  readonly account: readonly string[];
}
