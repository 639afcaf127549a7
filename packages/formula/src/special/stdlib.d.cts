type Unary = (x: number) => number;
type Binary = (a: number, b: number) => number;
type Pair = (x: number) => ArrayLike<number>;

/** Each member loads one function of stdlib. */
declare const loaders: {
  besselj0(): Unary;
  besselj1(): Unary;
  beta(): Binary;
  betainc(): (x: number, a: number, b: number) => number;
  betaln(): Binary;
  cospi(): Unary;
  digamma(): Unary;
  ellipe(): Unary;
  ellipk(): Unary;
  erf(): Unary;
  erfc(): Unary;
  erfcinv(): Unary;
  erfcx(): Unary;
  erfinv(): Unary;
  fresnel(): Pair;
  gamma(): Unary;
  gammainc(): (x: number, a: number, isRegularized: boolean, isUpper: boolean) => number;
  gammaln(): Unary;
  sici(): Pair;
  sinpi(): Unary;
  trigamma(): Unary;
  zeta(): Unary;
};
export = loaders;
