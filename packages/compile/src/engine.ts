import type { Expression } from "@quadkit/formula";
import { ConstantPool } from "./constant-pool.js";
import { type FormulaKernel, formulaKernel } from "./formula-kernel.js";
import { FRAME, FUNCTION_FRAMES, PAGES, UNIFORMS } from "./layout.js";
import { RULE_NAMES, type RuleName, ruleKernel } from "./rules/kernels.js";

type Kernel = (argument: number) => void;

/** A compiled formula. The engine holds only the last that it ran, so the others are collected as usual. */
export interface Program extends Omit<FormulaKernel, "binary"> {
  /** Fills `YS` from an even count of points in `XS`, in the formulas' frame. */
  readonly run: Kernel;
}

/** A program with values for its parameters, and the work that it leaves to JavaScript. */
export interface ResidentFormula {
  readonly program: Program;
  readonly uniforms: readonly number[];
  fillColumns(count: number): void;
  mend(count: number): void;
}

/** A JavaScript function, which fills `YS` from `XS` in a frame. */
export interface ResidentFunction {
  fill(frame: number, count: number): void;
}

/** The memory and the rules that all compiled integrands share. The kernels sample its resident formula or function. */
export class Engine {
  readonly doubles: Float64Array;
  /** Each is compiled when it is first called, since a run of the command needs few of them, or none. */
  readonly kernels: Record<RuleName, Kernel>;
  private formula: ResidentFormula | undefined = undefined;
  private function: ResidentFunction | undefined = undefined;
  /** How many functions are being sampled, one within another. */
  private depth = 0;
  private readonly table = new WebAssembly.Table({ element: "anyfunc", initial: 1 });
  private readonly constants: ConstantPool;
  private readonly host: WebAssembly.ModuleImports;

  /** Throws if this host has no WebAssembly SIMD, or forbids it. */
  constructor() {
    const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
    this.doubles = new Float64Array(memory.buffer);
    this.constants = new ConstantPool(memory.buffer);
    this.host = {
      memory,
      table: this.table,
      fillColumns: (count: number) => this.formula?.fillColumns(count),
      mend: (count: number) => this.formula?.mend(count),
      sampleFunction: (count: number) => this.sampleFunction(count),
    };
    this.compile({ kind: "variable", index: 0 }, 1);
    const lazy =
      (name: RuleName): Kernel =>
      (frame) => {
        this.kernels[name] = this.instantiate(ruleKernel(name, this.constants));
        this.kernels[name](frame);
      };
    this.kernels = Object.fromEntries(RULE_NAMES.map((name) => [name, lazy(name)])) as Record<
      RuleName,
      Kernel
    >;
  }

  compile(expression: Expression, dimension: number): Program {
    const { binary, uniforms, columns } = formulaKernel(expression, dimension, this.constants);
    return { run: this.instantiate(binary), uniforms, columns };
  }

  admitFormula(formula: ResidentFormula): void {
    if (formula === this.formula) return;
    const { program, uniforms } = formula;
    if (program !== this.formula?.program) this.table.set(0, program.run);
    for (let i = 0; i < 2 * uniforms.length; i++) this.doubles[UNIFORMS + i] = uniforms[i >> 1];
    this.formula = formula;
  }

  /** Whether there is a frame for a function at this depth of nesting. */
  get hasRoom(): boolean {
    return this.depth < FUNCTION_FRAMES;
  }

  /** Returns the frame that the function is to use. */
  admitFunction(f: ResidentFunction): number {
    if (f !== this.function) this.function = f;
    return this.depth * FRAME;
  }

  private sampleFunction(count: number): void {
    const frame = this.depth++ * FRAME;
    try {
      this.function?.fill(frame, count);
    } finally {
      this.depth--;
    }
  }

  private instantiate(binary: Uint8Array<ArrayBuffer>): Kernel {
    return new WebAssembly.Instance(new WebAssembly.Module(binary), { host: this.host }).exports
      .run as Kernel;
  }
}

/** `null` once it is known that there can be none, so that a policy is not violated again and again. */
let shared: Engine | null | undefined;

/** The engine, if this host has WebAssembly SIMD and allows it. */
export function sharedEngine(): Engine | undefined {
  try {
    if (shared === undefined) shared = new Engine();
  } catch {
    shared = null;
  }
  return shared ?? undefined;
}
