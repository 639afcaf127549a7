import type { Expression } from "@quadkit/formula";
import { type FormulaKernel, formulaKernel } from "./formula-kernel.js";
import { bytes, CONSTANTS, PAGES, UNIFORMS, XS } from "./layout.js";
import { type RuleKernels, ruleKernels } from "./rule-kernels.js";
import type { Stored } from "./wasm/vector.js";

/** A compiled formula. The engine holds no reference to it, so it is collected like any other object. */
export interface Program extends Omit<FormulaKernel, "binary"> {
  readonly evaluate: unknown;
}

/** A program with values for its parameters, and the work that it leaves to JavaScript. */
export interface Tenant {
  readonly program: Program;
  readonly uniforms: readonly number[];
  fillColumns(count: number): void;
  mend(count: number): void;
}

/**
 * The memory and the rules that all formulas share. One formula at a time is its tenant.
 * No code of the user's runs inside a kernel, so calls can nest and interleave between kernels.
 */
export class Engine {
  readonly doubles: Float64Array;
  /** The part of `doubles` from `XS` on. */
  readonly points: Float64Array;
  readonly rules: RuleKernels;
  tenant: Tenant | undefined = undefined;
  private readonly table = new WebAssembly.Table({ element: "anyfunc", initial: 1 });
  private readonly host: WebAssembly.ModuleImports;
  private readonly addresses = new Map<unknown, number>();
  private nextConstant = CONSTANTS;

  constructor() {
    const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
    this.doubles = new Float64Array(memory.buffer);
    this.points = this.doubles.subarray(XS);
    this.host = {
      memory,
      table: this.table,
      fillColumns: (count: number) => this.tenant?.fillColumns(count),
      mend: (count: number) => this.tenant?.mend(count),
    };
    this.rules = this.instantiate(ruleKernels((stored) => this.locate(stored))) as unknown as RuleKernels;
  }

  compile(expression: Expression, dimension: number): Program {
    const { binary, uniforms, columns } = formulaKernel(expression, dimension, (stored) =>
      this.locate(stored),
    );
    return { evaluate: this.instantiate(binary).evaluate, uniforms, columns };
  }

  admit(tenant: Tenant): void {
    const { program, uniforms } = tenant;
    if (program !== this.tenant?.program) this.table.set(0, program.evaluate);
    for (let i = 0; i < uniforms.length; i++) this.doubles[UNIFORMS + i] = uniforms[i];
    this.tenant = tenant;
  }

  private instantiate(binary: Uint8Array<ArrayBuffer>): WebAssembly.Exports {
    return new WebAssembly.Instance(new WebAssembly.Module(binary), { host: this.host }).exports;
  }

  /** Stores constants the first time that a kernel needs them. Only ours come here, so the room is bounded. */
  private locate(stored: Stored): number {
    const key = stored.length === 1 ? stored[0] : stored.length === 2 ? stored.join() : stored;
    let address = this.addresses.get(key);
    if (address === undefined) {
      // A pair that straddled two lines of the cache would load more slowly.
      const place = this.nextConstant + (stored.length > 1 ? this.nextConstant % 2 : 0);
      this.nextConstant = place + stored.length;
      if (this.nextConstant > XS) throw new Error("the constants of the kernels have outgrown their room");
      address = bytes(place);
      if (isBits(stored)) new BigUint64Array(this.doubles.buffer).set(stored, place);
      else this.doubles.set(stored, place);
      this.addresses.set(key, address);
    }
    return address;
  }
}

const isBits = (stored: Stored): stored is readonly bigint[] => typeof stored[0] === "bigint";
