import { quad } from "quadkit";
import { type References, readCases } from "./cases.js";
import { caller, scalar, vectorized } from "./integrands.js";
import { brief, geometricMean, label, type Report, unmet } from "./report.js";
import { bestTimes, timer } from "./timing.js";

/** The most time that `quad` may take, as a multiple of that of `qags`. */
const TARGET = 1.5;

/** Times `quad` beside `qags` on the unweighted speed calls. */
export function overhead(): Report {
  const tests = readCases<References>("references.json").integrals;
  const calls = tests.map((test) => {
    const [f, fill] = [scalar(test.f), vectorized(test.f)];
    const [a, b] = [Number(test.a), Number(test.b)];
    const options = { ...test.options, onFailure: "return" as const };
    const inBatches = { ...options, vectorized: true as const };
    return {
      qags: caller(test, f),
      quad: () => quad(f, a, b, options),
      vectorizedQags: caller(test, fill, { vectorized: true }),
      vectorizedQuad: () => quad(fill, a, b, inBatches),
    };
  });
  const times = bestTimes(
    calls.map((call) => ({
      qags: timer(call.qags),
      quad: timer(call.quad),
      vectorizedQags: timer(call.vectorizedQags),
      vectorizedQuad: timer(call.vectorizedQuad),
    })),
  );
  const ratios = {
    scalar: times.map((time) => time.quad / time.qags),
    vectorized: times.map((time) => time.vectorizedQuad / time.vectorizedQags),
  };

  const rows = tests.map(({ f }, i) => ({
    f: label(f),
    "qags evaluations": calls[i].qags().evaluations,
    "quad evaluations": calls[i].quad().evaluations,
    "qags µs": brief(times[i].qags / 1e3),
    scalar: brief(ratios.scalar[i]),
    vectorized: brief(ratios.vectorized[i]),
  }));
  // A quick failure is no speed.
  const details = tests.flatMap(({ f, exact, options }, i) => {
    const { value, status } = calls[i].quad();
    const right = status === "ok" && Math.abs(value - exact) <= options.relTol * Math.abs(exact);
    return right ? [] : [`${f}: ${value} (${status}), exact ${exact}`];
  });
  const [scalarMean, vectorizedMean] = [ratios.scalar, ratios.vectorized].map(geometricMean).map(brief);
  return {
    tables: [{ title: "time of quad over that of qags", rows }],
    details,
    summary: `quad over qags, geometric mean: scalar ${scalarMean}, vectorized ${vectorizedMean}`,
    missed: unmet({
      [`scalar <= ${TARGET}`]: scalarMean <= TARGET,
      [`vectorized <= ${TARGET}`]: vectorizedMean <= TARGET,
      "every answer right": details.length === 0,
    }),
  };
}
