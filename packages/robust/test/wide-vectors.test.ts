import { quadVector } from "@quadkit/robust";
import { describe, expect, it } from "vitest";

const { abs, atan, cos, max, sin, sqrt } = Math;
const largest = (sizes) => sizes.reduce((most, size) => max(most, size), 0);

/** The result is ok, and its error covers every component and is within the default tolerance. */
function expectAllRight({ status, value, error }, exactAt: (k: number) => number): void {
  expect(status).toBe("ok");
  expect(largest(value.map((each, k) => abs(each - exactAt(k))))).toBeLessThanOrEqual(error);
  expect(error).toBeLessThanOrEqual(1e-8 * largest(value));
}

describe("cos ωx for many ω up to 200", () => {
  function integrate(size: number, norm?) {
    const waves = (x, out) => {
      for (let k = 0; k < size; k++) out[k] = cos((200 * k * x) / size);
    };
    const result = quadVector(waves, 0, 1, { size, norm });
    expectAllRight(result, (k) => (k === 0 ? 1 : sin((200 * k) / size) / ((200 * k) / size)));
    return result;
  }

  it.each([4000, 100_000])("takes no more evaluations for %d components than for 100", (size) => {
    expect(integrate(size).evaluations).toBeLessThanOrEqual(1.1 * integrate(100).evaluations);
  });

  // A call of the norm reads every component, so one for each component would make the cost quadratic.
  it("calls a norm less than twice as often for eight times the components", () => {
    const [few, many] = [500, 4000].map((size) => {
      let calls = 0;
      integrate(size, (sizes) => {
        calls++;
        return largest(sizes);
      });
      return calls;
    });
    expect(many).toBeLessThan(2 * few);
  });
});

it("resolves 300 peaks, one in each component, in three times the 10,731 evaluations of SciPy's quad_vec", () => {
  const size = 300;
  const width = sqrt(1e-5);
  const peaks = (x, out) => {
    for (let k = 0; k < size; k++) out[k] = 1 / (1e-5 + (x - k / size) ** 2);
  };
  const result = quadVector(peaks, 0, 1, { size });
  expectAllRight(result, (k) => (atan((1 - k / size) / width) + atan(k / size / width)) / width);
  expect(result.evaluations).toBeLessThanOrEqual(3 * 10_731);
});

it("refuses more than 100,000 components", () => {
  expect(() => quadVector(() => {}, 0, 1, { size: 100_001 })).toThrow(/size.*100001/);
});
