import { FourierIntegral, FourierKernel, type Piece } from "@quadkit/piecewise";
import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { against, between, decades, evenPieces, expectWithin, signs } from "./support.js";

const { abs, cos, exp, sin, E } = Math;
/** Single precision, so that ω times a joint is exact in the closed forms. */
const frequencies = fc.tuple(signs, decades(0, 12)).map(([sign, size]) => Math.fround(sign * size));
const uncertain = (pieces: Piece[], uncertainty) => pieces.map((piece) => piece.withUncertainty(uncertainty));

afterEach(() => vi.restoreAllMocks());

it("transforms a smooth function of 20,000 pieces", () => {
  const integral = new FourierIntegral(evenPieces(exp, 20_000));
  fc.assert(
    fc.property(frequencies, (w) => {
      const answer = integral.at(w);
      expectWithin(answer.cos, (E * (cos(w) + w * sin(w)) - 1) / (1 + w * w), answer.error);
      expectWithin(answer.sin, (E * (sin(w) - w * cos(w)) + w) / (1 + w * w), answer.error);
      expect(answer.error).toBeLessThan(1e-13);
    }),
  );
});

it("misses no jump or kink among smooth joints, however faint", () => {
  const joints = fc.integer({ min: 1, max: 511 }).map((i) => i / 512);
  fc.assert(
    fc.property(joints, joints, decades(-14, 0), frequencies, (step, bend, height, w) => {
      const g = (x) => 1 + height * (Number(x > step) + Math.max(x - bend, 0));
      const answer = new FourierIntegral(uncertain(evenPieces(g, 512), 1e-14)).at(w);
      const faint = (sin(w) - sin(w * step) + (1 - bend) * sin(w)) / w + (cos(w) - cos(w * bend)) / (w * w);
      expectWithin(answer.cos, sin(w) / w + height * faint, answer.error);
    }),
  );
});

it("agrees with the sum piece by piece, for unrelated cubics with gaps between them", () => {
  const cubics = fc.array(fc.option(fc.tuple(between(-1, 1), between(-1, 1))), {
    minLength: 64,
    maxLength: 64,
  });
  fc.assert(
    fc.property(cubics, frequencies, (coefficients, w) => {
      const g = (x) => {
        const [constant, cubic] = coefficients[Math.floor(64 * x)] ?? [0, 0];
        return constant + cubic * ((64 * x) % 1) ** 3;
      };
      const pieces = evenPieces(g, 64).filter((_, i) => coefficients[i] !== null);
      const sums = pieces.map((piece) => against(new FourierKernel(w, "cos"), piece));
      const answer = new FourierIntegral(pieces).at(w);
      expectWithin(
        answer.cos,
        sums.reduce((total, { value }) => total + value, 0),
        answer.error,
      );
      expectWithin(
        answer.sin,
        sums.reduce((total, { sine }) => total + sine, 0),
        answer.error,
      );
    }),
  );
});

it.each([
  ["few phases where the function is smooth", exp, 1, 200],
  ["about one phase for each kink", (x) => 1 + abs(((8192 * x) % 2) - 1), 8192, 8400],
])("takes %s, at a high frequency", (_, g, least, most) => {
  const integral = new FourierIntegral(uncertain(evenPieces(g, 8192), 1e-12));
  const sine = vi.spyOn(Math, "sin");
  integral.at(2 ** 24);
  expect(sine.mock.calls.length).toBeGreaterThanOrEqual(least);
  expect(sine.mock.calls.length).toBeLessThanOrEqual(most);
});

it("gives an answer that does not depend on earlier ones", () => {
  const pieces = evenPieces((x) => sin(300 * x), 300);
  const used = new FourierIntegral(pieces);
  fc.assert(
    fc.property(frequencies, (w) => void expect(used.at(w)).toEqual(new FourierIntegral(pieces).at(w))),
  );
});
