import { airyAi, airyBi } from "./airy";
import { besselI, besselJ, besselK, besselY } from "./bessel";
import { ellipticE, ellipticK } from "./elliptic";
import { exponentialIntegral } from "./exponential-integral";
import { fresnel } from "./fresnel";
import { beta, binomial, digamma, logBeta, logGamma, trigamma } from "./gamma";
import { regularizedBeta } from "./incomplete-beta";
import { incompleteGamma } from "./incomplete-gamma";
import { lambertW } from "./lambert";
import { library } from "./library";
import { polylog } from "./polylog";
import { chebyshevT, chebyshevU, hermite, laguerre, legendre } from "./polynomials";
import { zeta } from "./zeta";

function nthRoot(x: number, n: number): number {
  if (x < 0 && Math.abs(n % 2) === 1) return -nthRoot(-x, n);
  // JavaScript gives NaN⁰ and (−∞)^½ a value.
  return x >= 0 || (x < 0 && Number.isInteger(1 / n)) ? x ** (1 / n) : Number.NaN;
}

/**
 * The functions of a formula that JavaScript lacks. Each has the name and the arguments that it has in a formula, is
 * good to nine digits or more, and gives NaN where it has no real value. The page "Writing formulas" of the manual
 * has their conventions, and this package's README has their limits.
 *
 * @example
 * ```ts
 * special.besselj(0.5, Math.PI / 2); // 0.63661977…
 * ```
 */
export const special = {
  j0: (x: number): number => library.besselj0(x),
  j1: (x: number): number => library.besselj1(x),
  besselj: (order: number, x: number): number => besselJ(order, x),
  bessely: (order: number, x: number): number => besselY(order, x),
  besseli: (order: number, x: number): number => besselI(order, x, 0),
  besselk: (order: number, x: number): number => besselK(order, x, 0),
  ive: (order: number, x: number): number => besselI(order, x, -1),
  kve: (order: number, x: number): number => besselK(order, x, 1),
  airyai: (x: number): number => airyAi(x),
  airybi: (x: number): number => airyBi(x),
  gamma: (x: number): number => library.gamma(x),
  lgamma: (x: number): number => logGamma(x),
  factorial: (x: number): number => library.gamma(x + 1),
  binomial: (n: number, k: number): number => binomial(n, k),
  digamma: (x: number): number => digamma(x),
  trigamma: (x: number): number => trigamma(x),
  gammap: (a: number, x: number): number => incompleteGamma(a, x, "lower", true),
  gammaq: (a: number, x: number): number => incompleteGamma(a, x, "upper", true),
  lowergamma: (a: number, x: number): number => incompleteGamma(a, x, "lower", false),
  uppergamma: (a: number, x: number): number => incompleteGamma(a, x, "upper", false),
  beta: (a: number, b: number): number => beta(a, b),
  betaln: (a: number, b: number): number => logBeta(a, b),
  betareg: (a: number, b: number, x: number): number => regularizedBeta(a, b, x),
  erf: (x: number): number => library.erf(x),
  erfc: (x: number): number => library.erfc(x),
  erfcx: (x: number): number => library.erfcx(x),
  erfinv: (x: number): number => library.erfinv(x),
  erfcinv: (x: number): number => library.erfcinv(x),
  normpdf: (x: number): number => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI),
  normcdf: (x: number): number => library.erfc(-x / Math.SQRT2) / 2,
  norminv: (p: number): number => -Math.SQRT2 * library.erfcinv(2 * p),
  ei: (x: number): number => exponentialIntegral(x),
  e1: (x: number): number => (x < 0 ? Number.NaN : -exponentialIntegral(-x)),
  si: (x: number): number => library.sici(x)[0],
  ci: (x: number): number => (x < 0 ? Number.NaN : library.sici(x)[1]),
  fresnels: (x: number): number => fresnel(x)[0],
  fresnelc: (x: number): number => fresnel(x)[1],
  zeta: (x: number): number => zeta(x),
  polylog: (s: number, x: number): number => polylog(s, x),
  legendre: (n: number, x: number): number => legendre(n, x),
  chebyshevt: (n: number, x: number): number => chebyshevT(n, x),
  chebyshevu: (n: number, x: number): number => chebyshevU(n, x),
  hermite: (n: number, x: number): number => hermite(n, x),
  laguerre: (n: number, x: number): number => laguerre(n, 0, x),
  laguerrel: (n: number, alpha: number, x: number): number => laguerre(n, alpha, x),
  ellipk: (m: number): number => ellipticK(m),
  ellipe: (m: number): number => ellipticE(m),
  lambertw: (x: number): number => lambertW(x),
  sincu: (x: number): number => (x === 0 ? 1 : Math.abs(x) === Infinity ? 0 : Math.sin(x) / x),
  sincpi: (x: number): number =>
    x === 0 ? 1 : Math.abs(x) === Infinity ? 0 : library.sinpi(x) / (Math.PI * x),
  heaviside: (x: number): number => (Math.sign(x) + 1) / 2,
  nthroot: (x: number, n: number): number => nthRoot(x, n),
  fmod: (a: number, b: number): number => a % b,
  roundeven: (x: number): number => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x)),
  roundaway: (x: number): number => Math.sign(x) * Math.round(Math.abs(x)),
};
