import {
  d01aj,
  d01an,
  d01aq,
  d01at,
  d01sjc,
  d01snc,
  type NagCResult,
  type NagFail,
  type NagFailCode,
  type NagFortranOptions,
  type NagFortranResult,
  type NagProgress,
} from "quadkit/nag";
import { f, fill, keyOf, maybe, n, some, text, via } from "./given.js";

let fortran = { result: n, abserr: n, ifail: n, w: [n], iw: [n] };
fortran = via<NagFortranResult>(fortran);

const options = { ifail: some<-1 | 0 | 1 | undefined>(), lw: maybe(n), liw: maybe(n) };
via<NagFortranOptions>({});
keyOf(options) satisfies keyof NagFortranOptions;

d01aj(f, n, n, n, n) satisfies NagFortranResult;
d01aj(f, n, n, n, n, options);
d01an(f, n, n, n, n, n, n) satisfies NagFortranResult;
d01an(f, n, n, n, n, n, n, options);
d01aq(f, n, n, n, n, n) satisfies NagFortranResult;
d01aq(f, n, n, n, n, n, options);
d01at(fill, n, n, n, n) satisfies NagFortranResult;
d01at(fill, n, n, n, n, options);

export const hasResult: Record<NagFailCode, boolean> = {
  NE_NOERROR: true,
  NE_QUAD_MAX_SUBDIV: true,
  NE_QUAD_ROUNDOFF_TOL: true,
  NE_QUAD_BAD_SUBDIV: true,
  NE_QUAD_ROUNDOFF_EXTRAPL: true,
  NE_QUAD_NO_CONV: true,
  NE_INT_ARG_LT: false,
  NE_BAD_PARAM: false,
};

let fail = { code: some<NagFailCode>(), message: text };
fail = via<NagFail>(fail);

let qp = {
  fun_count: n,
  num_subint: n,
  sub_int_beg_pts: [n],
  sub_int_end_pts: [n],
  sub_int_error: [n],
  sub_int_result: [n],
};
qp = via<NagProgress>(qp);

let c = { result: n, abserr: n, fail, qp };
c = via<NagCResult>(c);

const weight = some<"Nag_Cosine" | "Nag_Sine">();
d01sjc(f, n, n, n, n, n) satisfies NagCResult;
d01sjc((x, comm) => x * comm.scale, n, n, n, n, n, { scale: n });
d01snc(f, n, n, n, weight, n, n, n) satisfies NagCResult;
d01snc((x, comm) => x * comm.scale, n, n, n, weight, n, n, n, { scale: n });
