import { qags, quad, quadAsync } from "quadkit";
import { compile } from "quadkit/compile";
import { describe, expect, it } from "vitest";
import { ROUTINES, vectorize } from "./classical-routines.js";

const VECTORIZED = { vectorized: true } as const;
const QUAD = { name: "quad", run: quad, f: Math.sqrt, a: 0, b: 9, exact: 18 };
const transfer = ({ buffer }) => buffer.byteLength > 0 && structuredClone(null, { transfer: [buffer] });

describe.each([
  ["xs", 0],
  ["ys", 1],
])("when an integrand transfers %s", (_, which) => {
  /** Runs an integrand that keeps its array, and returns that. */
  function keptBy({ run, f, a, b }) {
    let kept: Float64Array | undefined;
    const keeping = (...arrays) => {
      kept = arrays[which];
      vectorize(f)(...arrays);
    };
    run(keeping, a, b, VECTORIZED);
    return kept;
  }

  describe.each([...ROUTINES, QUAD])("$name", (routine) => {
    const { name, run, f, a, b, exact } = routine;

    it("refuses it, and the next call is sound", () => {
      const offender = (...arrays) => {
        vectorize(f)(...arrays);
        transfer(arrays[which]);
      };
      expect(() => run(offender, a, b, VECTORIZED)).toThrow(new RegExp(`^${name}: .*must not transfer`));
      expect(run(f, a, b).value).toBeCloseTo(exact, 7);
    });

    it("is sound after a transfer between calls", () => {
      transfer(keptBy(routine));
      expect(run(f, a, b).value).toBeCloseTo(exact, 7);
      transfer(keptBy(routine));
      expect(run(vectorize(f), a, b, VECTORIZED).value).toBeCloseTo(exact, 7);
    });

    it("is sound after a transfer in the middle of a later call", () => {
      const kept = keptBy(routine);
      const later = (x) => {
        transfer(kept);
        return f(x);
      };
      expect(run(later, a, b).value).toBeCloseTo(exact, 7);
    });
  });

  it("quadAsync is sound after a transfer while it waits", async () => {
    const kept = keptBy(QUAD);
    const result = quadAsync(async (x) => Math.sqrt(x), 0, 9);
    transfer(kept);
    expect((await result).value).toBeCloseTo(18, 7);
  });

  it("a fused rule still names the sample that was not finite", () => {
    transfer(keptBy(ROUTINES[0]));
    expect(qags(compile("1/x"), -1, 1).message).toMatch(/x = 0\b/);
  });
});

it("quadAsync lets an integrand transfer xs, which is a copy, but not ys", async () => {
  const sending =
    (which) =>
    async (...arrays) => {
      vectorize(Math.sqrt)(...arrays);
      transfer(arrays[which]);
      return "sent";
    };
  await expect(quadAsync(sending(1), 0, 9, VECTORIZED)).rejects.toThrow(/must fill ys, not transfer it/);
  expect((await quadAsync(sending(0), 0, 9, VECTORIZED)).value).toBeCloseTo(18, 7);
});
