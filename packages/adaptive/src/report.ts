import type { Cause, Cure, Diagnosis } from "./diagnosis.js";
import type { Result, Status } from "./result.js";

export const TOLERANCE_MET = "the tolerance is met";

/**
 * @param place That of the diagnosis after a space, or nothing if it has none.
 * @param variable What to call x, if it is one of several.
 */
export type CauseInWords = (place: string, diagnosis: Diagnosis, variable?: string) => string;

/** How one front-end speaks. Another is made by spreading one and replacing what differs. */
export interface Wording {
  /** What comes before the cause. */
  opening?(diagnosis: Diagnosis): string;
  /** The place of a diagnosis with its preposition, such as "near x = 1" or "on [0, 1]". */
  place(diagnosis: Diagnosis, variable?: string): string;
  /** The causes that the front-end can meet. Any other is called by its name. */
  readonly causes: { readonly [Each in Cause]?: CauseInWords };
  /** A cure that has no words here is one that the front-end lacks, and is not offered. */
  readonly cures: {
    readonly [Each in Cure as Each["kind"]]?:
      | ((cure: Each, diagnosis: Diagnosis) => string | undefined)
      | undefined;
  };
}

export type Report = Pick<Result, "status" | "message" | "diagnosis" | "caveat">;

/** What went wrong, where, and what to try. The wording must have all the cures. */
export function phrase(found: Diagnosis, { place, causes, cures }: Wording, or = ", or "): string {
  return found.cures.reduce(
    (text, cure, i) =>
      text +
      (i === 0 ? "; " : i + 1 < found.cures.length ? ", " : or) +
      cures[cure.kind]?.(cure as never, found),
    causes[found.cause]?.(found.where === undefined ? "" : ` ${place(found)}`, found) ?? found.cause,
  );
}

/** @internal `report`, for a routine that should not carry the words of `quad` into a bundle. */
export function reportIn(wording: Wording, status: Status, found: Diagnosis): Report {
  const offered = found.cures.filter((cure) => wording.cures[cure.kind]?.(cure as never, found));
  const cures: Cure[] = offered.length > 0 || status === "ok" ? offered : [{ kind: "check-formula" }];
  const diagnosis = { ...found, cures };
  // The cures for only zeros are no alternatives: each has its own "if".
  const or = found.cause === "only-zeros" ? ", and " : undefined;
  const message = (wording.opening?.(found) ?? "") + phrase(diagnosis, wording, or);
  return status === "ok" ? { status, message, caveat: diagnosis } : { status, message, diagnosis };
}
