// An adaptive method of one's own: two Gauss rules, and cuts that crowd towards a singularity at 0.
import { integrate } from "@quadkit/adaptive";
import { gaussLegendre } from "@quadkit/rules";

const coarse = gaussLegendre(6);
const fine = gaussLegendre(9);
const nodes = [...coarse.nodes, ...fine.nodes];
const sum = ({ weights }, ys, offset) => weights.reduce((total, w, i) => total + w * ys[offset + i], 0);

// A rule says where to sample and, separately, what the samples imply. It never calls the integrand.
const rule = {
  size: nodes.length,
  locate({ a, b }, xs, offset) {
    for (let i = 0; i < nodes.length; i++) xs[offset + i] = a + ((b - a) * (1 + nodes[i])) / 2;
    return nodes.length;
  },
  estimate(interval, ys, offset) {
    const half = (interval.b - interval.a) / 2;
    interval.value = half * sum(fine, ys, offset + coarse.nodes.length);
    interval.error = Math.abs(interval.value - half * sum(coarse, ys, offset));
  },
};

const graded = ({ a, b }) => (a === 0 ? b / 4 : Math.sqrt(a * b));

const f = (x) => Math.sqrt(x) * Math.log(x); // Its integral over [0, 1] is −4/9.

for (const [name, scheme] of [
  ["halving", { rule }],
  ["graded", { rule, split: graded }],
]) {
  const { value, status, evaluations } = integrate(f, 0, 1, scheme, { relTol: 1e-7 });
  console.log(`${name}: ${value.toFixed(9)} (${status}) in ${evaluations} evaluations`);
}
