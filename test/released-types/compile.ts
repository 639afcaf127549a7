import { type CompiledFormula, type CompiledFunction, type CompileOptions, compile } from "quadkit/compile";
import type { Formula, ParameterValues } from "quadkit/formula";
import { f, n, some, via } from "./given.js";

let formula = Object.assign((_x: number | ArrayLike<number>) => n, {
  backend: some<"simd" | "interpreter">(),
  with: (_parameters: ParameterValues) => some<CompiledFormula>(),
});
formula = via<CompiledFormula>(formula);

const options = via<CompileOptions>({
  parameters: some<ParameterValues | undefined>(),
  variables: some<readonly string[] | undefined>(),
});
compile(some<string | Formula>()) satisfies CompiledFormula;
compile(some<string | Formula>(), options);
via<CompileOptions>({});

let specialized = Object.assign(f, { backend: some<"specialized" | "plain">() });
specialized = via<CompiledFunction>(specialized);
compile(f) satisfies CompiledFunction;
