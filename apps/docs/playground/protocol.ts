import type { Notation, ParameterValues } from "@quadkit/formula";
import type { Problem } from "@quadkit/workbench";
import type { Checked } from "@quadkit/workbench/equation";
import type { Span } from "@quadkit/workbench/picture";
import type { Status } from "quadkit";
import type { Form, Limits, TextField } from "./form.js";

/** What the page asks of the worker. */
export interface Question {
  readonly form: Form;
  /** Of each picture, in pixels. */
  readonly width: number;
  /** The stretch to draw, if not the one where the integrand lives. */
  readonly window?: Span;
  /** Which integral of an equation to show. By default the first. */
  readonly shown?: number;
}

/** What the page needs to know of a form, whether or not that can be read. */
export interface Survey {
  /** The formula that this is about, since the form may have moved on. */
  readonly formula: string;
  /** The value of each end of a slider, by `endKey`. It is NaN for an end that has none. */
  readonly ends: ReadonlyMap<string, number>;
}

export const endKey = (parameter: string, end: string): string => `${parameter}=${end}`;

/** How the form was understood. It is sent ahead of the answer, which may be slow or never come. */
export interface Reading extends Notation, Survey {
  readonly kind: "reading";
  /** Of the parameters that the integral uses. */
  readonly values: ParameterValues;
  /** Present if the formula has limits of its own: those of the integral that is shown. */
  readonly limits?: Limits;
  /** The name of the variable, if there is just one and the formula has it. */
  readonly variable?: string;
  /** The parameters of a formula that has no variable. One of them may have been meant as that. */
  readonly captors: readonly string[];
  /** The typed variables that a formula in the others lacks. */
  readonly idle: readonly string[];
  /** The idle variable, if there is just one and no limit needs it. */
  readonly spare?: string;
}

/** Two ways to get an answer without the page. */
export interface Recipe {
  /** A JavaScript module. */
  readonly code: string;
  /** A line for a POSIX shell. */
  readonly command: string;
}

/** The answer in one line, which stands beside the formula. */
export interface Brief {
  readonly value: string;
  readonly error?: string;
  readonly remark: string;
  readonly standing: Standing;
}

/** What to make of a routine's answer, in the light of the other's. */
export type Standing = "sound" | "unconfirmed" | "wrong" | "failed";

export interface Verdict {
  readonly headline: string;
  /** Absent where the routines agree. */
  readonly reason?: string;
  /** One for each routine. */
  readonly standings: readonly Standing[];
}

/** What one routine found, ready to show. */
export interface Outcome extends Recipe {
  readonly routine: string;
  readonly value: string;
  readonly error: string;
  readonly status: Status;
  readonly message: string;
  readonly evaluations: number;
  readonly intervals: number;
  /** How many of the evaluations lie in the picture; absent if there were too many to mark. */
  readonly inView?: number;
  /** SVG source. */
  readonly picture: string;
}

/** What `cubature` found, ready to show. */
export interface RegionOutcome
  extends Recipe,
    Pick<Outcome, "value" | "error" | "status" | "message" | "evaluations"> {
  readonly method: string;
  /** Each variable with its limits, outermost first. */
  readonly region: readonly string[];
  /** SVG source, if there are two variables. */
  readonly picture?: string;
}

/** What is proven of the integral, ready to show. */
export interface ProofOutcome {
  /** The integral, rounded to the digits that are proven. */
  readonly digits?: string;
  readonly summary: string;
  /** Rounded outward. */
  readonly bounds?: readonly [lower: string, upper: string];
  /** Why no more is proven. */
  readonly note: string;
}

/** The limits in ascending order, and the stretch between them that a picture shows. */
export interface View {
  readonly range: Span;
  readonly window: Span;
}

/** What an equation comes to, ready to show. */
export interface WholeOutcome extends Pick<Outcome, "value" | "error" | "status" | "message"> {
  readonly claims: readonly Checked[];
  /** Each integral as it was read. */
  readonly integrals: readonly string[];
  /** Absent if the equation is one integral, whose own code gives its value. */
  readonly code?: string;
  readonly command: string;
}

/** What every answer has, whatever the number of variables. */
export interface Findings {
  /** Present for an equation. All but `brief` is then about its integral of the number `shown`. */
  readonly whole?: WholeOutcome;
  readonly shown: number;
  readonly brief: Brief;
  /** The verdict in one line, after what there is to say of the equation. */
  readonly headline: string;
  /** What ran the formula. */
  readonly backend: Problem["integrand"]["backend"];
}

/** The answer in one variable. */
export interface Comparison extends Findings, View {
  readonly kind: "comparison";
  /** That of `quad`, then that of the classical routine if one takes the problem. */
  readonly outcomes: readonly Outcome[];
  readonly verdict: Verdict;
  readonly proof: ProofOutcome;
}

/** The answer in several variables. */
export interface OverRegion extends Findings {
  readonly kind: "region";
  readonly outcome: RegionOutcome;
}

export interface Mistake extends Partial<Survey> {
  readonly kind: "mistake";
  /** Absent if no one field is to blame. */
  readonly field?: TextField | "over" | "parameters" | "sweep";
  readonly reason: string;
  /** The text around the mistake, with a line of carets below it. */
  readonly excerpt?: string;
  /** Unknown names that would be understood as parameters. */
  readonly undeclared?: readonly string[];
}

export type Answer = Comparison | OverRegion | Mistake;
