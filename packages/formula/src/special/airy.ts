import { besselI, besselJ, besselK } from "./bessel";
import { library } from "./library";

const THIRD = 1 / 3;
/** Below this the cubic term is lost in rounding, and the Bessel forms are 0 times infinity at 0. */
const LINEAR = 1e-6;

const phase = (x: number): number => (2 * Math.abs(x) * Math.sqrt(Math.abs(x))) / 3;
const aiAtZero = (): number => 1 / (Math.cbrt(9) * library.gamma(2 / 3));
const descentAtZero = (): number => 1 / (Math.cbrt(3) * library.gamma(THIRD));

export function airyAi(x: number): number {
  if (Math.abs(x) < LINEAR) return aiAtZero() - descentAtZero() * x;
  const z = phase(x);
  if (z === Infinity) return 0;
  if (x > 0) return (Math.sqrt(x / 3) / Math.PI) * besselK(THIRD, z, false);
  return (Math.sqrt(-x) / 3) * (besselJ(-THIRD, z) + besselJ(THIRD, z));
}

export function airyBi(x: number): number {
  if (Math.abs(x) < LINEAR) return Math.sqrt(3) * (aiAtZero() + descentAtZero() * x);
  const z = phase(x);
  if (x > 0) return Math.sqrt(x / 3) * (besselI(-THIRD, z, false) + besselI(THIRD, z, false));
  return z === Infinity ? 0 : Math.sqrt(-x / 3) * (besselJ(-THIRD, z) - besselJ(THIRD, z));
}
