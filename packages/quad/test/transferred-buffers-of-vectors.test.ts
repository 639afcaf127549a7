import { quad, quadComplex, quadVector } from "quadkit";
import { describe, expect, it } from "vitest";

const VECTORIZED = { vectorized: true } as const;
const transfer = ({ buffer }) => buffer.byteLength > 0 && structuredClone(null, { transfer: [buffer] });
const fillWithRoots = (xs, ys) =>
  ys.set(ys.map((_, i) => Math.sqrt(xs[Math.floor(i / (ys.length / xs.length))])));

/** Each integrates √x over [0, 9], which gives 18, in every component. */
const vectorForm = (size) => ({
  name: "quadVector",
  size,
  each: (f) => [...quadVector((x, out) => out.fill(f(x)), 0, 9, { size }).value],
  batched: (f) => [...quadVector(f, 0, 9, { size, ...VECTORIZED }).value],
});
const FORMS = [
  // One component is the case in which the batch is shared with `quad`.
  vectorForm(1),
  vectorForm(3),
  vectorForm(20),
  {
    name: "quadComplex",
    size: 2,
    each: (f) => Object.values(quadComplex((x) => ({ re: f(x), im: f(x) }), 0, 9).value),
    batched: (f) => Object.values(quadComplex(f, 0, 9, VECTORIZED).value),
  },
];

describe.each(FORMS)("$name of $size", ({ name, size, each, batched }) => {
  const exact = Array.from({ length: size }, () => expect.closeTo(18, 6));

  describe.each([
    ["xs", 0],
    ["ys", 1],
  ])("when an integrand transfers %s", (_, which) => {
    it("refuses it, and the next calls are sound", () => {
      const offender = (xs, ys) => {
        fillWithRoots(xs, ys);
        transfer([xs, ys][which]);
      };
      expect(() => batched(offender)).toThrow(new RegExp(`^${name}: .*must not transfer`));
      expect(each(Math.sqrt)).toEqual(exact);
      expect(quad(Math.sqrt, 0, 9).value).toBeCloseTo(18, 6);
    });

    describe.each([
      ["quad", (f) => quad(f, 0, 9, VECTORIZED)],
      ["the same routine", batched],
    ])("that it kept from %s", (_, lender) => {
      function borrow() {
        let kept: Float64Array | undefined;
        lender((xs, ys) => {
          kept = [xs, ys][which];
          fillWithRoots(xs, ys);
        });
        return kept;
      }

      it("is sound after a transfer between calls", () => {
        transfer(borrow());
        expect(each(Math.sqrt)).toEqual(exact);
        transfer(borrow());
        expect(batched(fillWithRoots)).toEqual(exact);
      });

      it("is sound after a transfer in the middle of a later call", () => {
        const kept = borrow();
        const later = (x) => {
          transfer(kept);
          return Math.sqrt(x);
        };
        expect(each(later)).toEqual(exact);
      });
    });
  });
});

it.each([1, 3])("quadVector of %d refuses a transfer of out, and the next call is sound", (size) => {
  const offender = (x, out) => void transfer(out.fill(x));
  expect(() => quadVector(offender, 0, 9, { size })).toThrow(/^quadVector: .*must not transfer/);
  expect(vectorForm(size).each(Math.sqrt)[0]).toBeCloseTo(18, 6);
});
