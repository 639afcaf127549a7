import { bytes, CONSTANTS, SCRATCH } from "./layout.js";
import type { Addresses } from "./wasm/emitter.js";
import type { Stored } from "./wasm/vector.js";

/** Stores each constant the first time that a kernel needs it. No formula's numbers come here, so they are few. */
export class ConstantPool implements Addresses {
  readonly scratch = bytes(SCRATCH);
  private readonly addresses = new Map<Stored | string, number>();
  private next = CONSTANTS;

  constructor(private readonly memory: ArrayBuffer) {}

  of(stored: Stored): number {
    // A table is known by its identity.
    const key = stored.length === 2 ? `${typeof stored[0]} ${stored}` : stored;
    let address = this.addresses.get(key);
    if (address === undefined) {
      address = bytes(this.next);
      if (isBits(stored)) new BigUint64Array(this.memory, address).set(stored);
      else new Float64Array(this.memory, address).set(stored);
      this.addresses.set(key, address);
      this.next += stored.length;
    }
    return address;
  }
}

const isBits = (stored: Stored): stored is readonly bigint[] => typeof stored[0] === "bigint";
