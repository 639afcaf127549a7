import type { FusedRules } from "@quadkit/adaptive";
import type { Expression } from "@quadkit/formula";
import { Arena } from "./arena.js";
import { Cache } from "./cache.js";
import { ConstantPool } from "./constant-pool.js";
import { type FormulaKernel, formulaKernel } from "./formula-kernel.js";
import { Frame } from "./frame.js";
import { KernelRules } from "./kernel-rules.js";
import { FORMULA_FRAME, FRAME, FUNCTION_FRAMES, PAGES, UNIFORMS } from "./layout.js";
import { type Kernels, RULE_NAMES, type RuleName, ruleKernel, trialKernel } from "./rules/kernels.js";

export type Kernel = (argument: number) => void;

/** A compiled formula. The engine holds on to few of them, so the rest are collected as usual. */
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
  fill(frame: Float64Array, count: number): void;
}

interface Level {
  readonly frame: Frame;
  readonly rules: FusedRules;
  resident: ResidentFunction | undefined;
}

/** The memory and the rules that all compiled integrands share. The kernels sample its resident formula or function. */
export class Engine {
  readonly doubles: Float64Array;
  readonly arena = new Arena();
  readonly constants: ConstantPool;
  private formula: ResidentFormula | undefined = undefined;
  private readonly formulaRules: FusedRules;
  /** One for each depth of nesting. */
  private readonly levels: readonly Level[];
  /** How many functions are being sampled, one within another. */
  private depth = 0;
  private acceptsRules: boolean | undefined = undefined;
  private readonly table = new WebAssembly.Table({ element: "anyfunc", initial: 1 });
  private readonly formulaKernels = new Cache<Kernel>();
  private readonly host: WebAssembly.ModuleImports;

  /** Throws if this host has no WebAssembly SIMD, forbids it, or cannot reserve its memory. */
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
    // The least formula finds out now whether the host takes vector instructions.
    this.compile({ kind: "variable", index: 0 }, 1);

    const kernels = this.lazyKernels();
    this.formulaRules = new KernelRules(kernels, new Frame(memory.buffer, FORMULA_FRAME));
    this.levels = Array.from({ length: FUNCTION_FRAMES }, (_, depth) => {
      const frame = new Frame(memory.buffer, depth * FRAME);
      return { frame, rules: new KernelRules(kernels, frame), resident: undefined };
    });
  }

  compile(expression: Expression, dimension: number): Program {
    const { binary, uniforms, columns } = formulaKernel(expression, dimension, this.constants);
    return { run: this.kernelOf(binary), uniforms, columns };
  }

  /** V8 keeps most of a kilobyte of every module for good, so formulas that differ only in numbers share one. */
  kernelOf(binary: Uint8Array<ArrayBuffer>): Kernel {
    return this.formulaKernels.obtain(binary.join(), () => this.instantiate(binary));
  }

  makeResident(formula: ResidentFormula): void {
    if (formula !== this.formula) this.load(formula);
  }

  /** Makes a formula the resident one, and gives the rules that then apply to it, unless the host refuses them. */
  admitFormula(formula: ResidentFormula): FusedRules | undefined {
    this.makeResident(formula);
    return this.hasRules() ? this.formulaRules : undefined;
  }

  /** The same for a function, unless the calls are nested too deeply. */
  admitFunction(f: ResidentFunction): FusedRules | undefined {
    if (this.depth === FUNCTION_FRAMES || !this.hasRules()) return undefined;
    const level = this.levels[this.depth];
    level.resident = f;
    return level.rules;
  }

  /**
   * Some browsers compile only 4 KB at once on their main thread. A rule is compiled in the middle of a run, when it is
   * too late for the routine to take samples instead, so a module as large as any is tried beforehand.
   */
  private hasRules(): boolean {
    this.acceptsRules ??= unlessRefused(() => this.instantiate(trialKernel())) !== undefined;
    return this.acceptsRules;
  }

  private load(formula: ResidentFormula): void {
    const { program, uniforms } = formula;
    if (program.run !== this.formula?.program.run) this.table.set(0, program.run);
    for (let i = 0; i < 2 * uniforms.length; i++) this.doubles[UNIFORMS + i] = uniforms[i >> 1];
    this.formula = formula;
  }

  private sampleFunction(count: number): void {
    const { frame, resident } = this.levels[this.depth++];
    try {
      resident?.fill(frame.doubles, count);
    } catch (error) {
      // The routine will not be there to ask for it.
      frame.takeNonFinite();
      throw error;
    } finally {
      this.depth--;
    }
  }

  /** Each is compiled when it is first called, since a run of the command needs few of them, or none. */
  private lazyKernels(): Kernels {
    const compileAndRun = (name: RuleName) => (frame: number) => {
      kernels[name] = this.instantiate(ruleKernel(name, this.constants));
      kernels[name](frame);
    };
    const kernels = Object.fromEntries(RULE_NAMES.map((name) => [name, compileAndRun(name)])) as Kernels;
    return kernels;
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
  if (shared === undefined) shared = unlessRefused(() => new Engine()) ?? null;
  return shared ?? undefined;
}

/** A host may refuse a module for its size, or a memory for want of address space, and a formula may not fit the engine. */
export function unlessRefused<Code>(make: () => Code): Code | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}
