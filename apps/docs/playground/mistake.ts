import { FormulaError } from "@quadkit/formula";
import { type ProblemError, rewordCure } from "@quadkit/workbench";
import { BLANK, type TextField } from "./form.js";
import type { Mistake } from "./protocol.js";
import { IN_FIELDS } from "./wording.js";

export function toMistake({ field, message, cause }: ProblemError): Mistake {
  const blamed = isTextField(field) ? field : undefined;
  if (!(cause instanceof FormulaError)) return { kind: "mistake", field: blamed, reason: message };
  const excerpt = cause.message.slice(cause.reason.length + 1);
  return { kind: "mistake", field: blamed, reason: rewordCure(cause.reason, IN_FIELDS), excerpt };
}

const isTextField = (field: string): field is TextField => field in BLANK;
