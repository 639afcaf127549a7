import { FormulaError } from "@quadkit/formula";
import { type ProblemError, reasonIn } from "@quadkit/workbench";
import { BLANK } from "./form.js";
import type { Mistake } from "./protocol.js";
import { IN_FIELDS } from "./wording.js";

export function toMistake({ field, message, context, cause }: ProblemError): Mistake {
  const blamed = isInForm(field) ? field : undefined;
  if (!(cause instanceof FormulaError)) return { kind: "mistake", field: blamed, reason: message };
  return {
    kind: "mistake",
    field: blamed,
    reason: context + reasonIn(IN_FIELDS, cause),
    excerpt: cause.excerpt,
  };
}

const isInForm = (field: string): field is NonNullable<Mistake["field"]> =>
  field in BLANK || field === "sweep";
