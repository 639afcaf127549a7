import { formatError, ProblemError } from "@quadkit/workbench";
import {
  axisNames,
  type Cure,
  DataError,
  describeTable,
  formatTableValue,
  readFile,
  readTable,
  solveTable,
  withCures,
} from "@quadkit/workbench/data";
import { drawTable } from "@quadkit/workbench/picture";
import { parseHTML } from "linkedom/worker";
import { toProblemText } from "../form.js";
import { toMistake } from "../mistake.js";
import type { Mistake } from "../protocol.js";
import { SETTING_LABELS } from "./form.js";
import type { DataOutcome, DataQuestion } from "./protocol.js";

const { document } = parseHTML("<html></html>");

export function answerData(question: DataQuestion): DataOutcome | Mistake {
  try {
    return integrate(question);
  } catch (error) {
    if (error instanceof DataError) return { kind: "mistake", reason: withCures(error, asField) };
    if (error instanceof ProblemError) return toMistake(error);
    throw error;
  }
}

const given = (text = ""): string | undefined => text.trim() || undefined;

function integrate({ source, settings, problem: form, interpolation, width }: DataQuestion): DataOutcome {
  const data = readFile(source, {
    ...settings,
    x: given(settings.x),
    y: given(settings.y),
    skip: given(settings.skip),
  });
  const { a, b, weight } = toProblemText(form);
  const text = { data, interpolation, a: given(a), b: given(b), weight };
  const problem = readTable(text);
  const result = solveTable(problem);
  const picture = drawTable(problem, { ...data, names: axisNames(data) }, { document, width });
  picture.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return {
    kind: "data",
    value: formatTableValue(result, weight),
    error: formatError(result.error),
    status: result.status,
    message: result.message,
    account: describeTable(text),
    picture: picture.outerHTML,
  };
}

function asField({ setting, value }: Cure): string {
  const label = `"${SETTING_LABELS[setting]}"`;
  return value === undefined ? `tick ${label}` : `set ${label} to ${value}`;
}
