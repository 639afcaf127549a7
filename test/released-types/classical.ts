// quadkit/qags, quadkit/qfour, quadkit/qawc and quadkit/qaws.
import type { Call, Result, Scheme } from "quadkit/adaptive";
import { QAGS_SCHEME, type QagOptions, type QagpOptions, qag, qagi, qagp, qags, qng } from "quadkit/qags";
import { type QawcOptions, qawc, qawcScheme } from "quadkit/qawc";
import { type QawsOptions, qaws } from "quadkit/qaws";
import {
  type QawfOptions,
  type QawoOptions,
  type QfourOptions,
  qawf,
  qawo,
  qfour,
  qfourScheme,
} from "quadkit/qfour";
import type { Rule } from "quadkit/rules";
import { column, common, f, fill, keyOf, maybe, n, some, via } from "./given.js";

qags(f, n, n) satisfies Result;
qags(f, n, n, common);
qags(fill, n, n, { vectorized: true });
QAGS_SCHEME satisfies Scheme;

qagi(f, n, n) satisfies Result;
qagi(f, n, n, common);
qagi(fill, n, n, { vectorized: true });

qng(f, n, n) satisfies Result;
qng(f, n, n, common);
qng(fill, n, n, { vectorized: true });

const ruled = { ...common, rule: maybe(some<Rule>()) };
keyOf(ruled) satisfies keyof QagOptions;
qag(f, n, n) satisfies Result;
qag(f, n, n, via<QagOptions>(ruled));
qag(fill, n, n, { vectorized: true });

const broken = { ...common, points: column };
keyOf(broken) satisfies keyof QagpOptions;
qagp(f, n, n, via<QagpOptions>(broken)) satisfies Result;
qagp(fill, n, n, { points: column, vectorized: true });

const wave = { kind: some<"cos" | "sin">(), omega: n };
keyOf({ ...common, ...wave }) satisfies keyof QfourOptions;
qfour(f, n, n, via<QfourOptions>({ ...common, ...wave })) satisfies Result;
qfour(fill, n, n, { ...wave, vectorized: true });
qawo(f, n, n, via<QawoOptions>({ ...common, ...wave })) satisfies Result;
qawo(fill, n, n, { ...wave, vectorized: true });
qfourScheme(some<Call>(), n, n, wave.kind, n) satisfies Scheme;

const endless = { ...common, ...wave, maxCycles: maybe(n) };
keyOf(endless) satisfies keyof QawfOptions;
qawf(f, n, via<QawfOptions>(endless)) satisfies Result;
qawf(fill, n, { ...wave, vectorized: true });

const cauchy = { ...common, pole: n };
keyOf(cauchy) satisfies keyof QawcOptions;
qawc(f, n, n, via<QawcOptions>(cauchy)) satisfies Result;
qawc(fill, n, n, { pole: n, vectorized: true });
qawcScheme(n) satisfies Scheme;

const ends = { ...common, alpha: n, beta: n, log: some<"none" | "left" | "right" | "both" | undefined>() };
keyOf(ends) satisfies keyof QawsOptions;
qaws(f, n, n, via<QawsOptions>(ends)) satisfies Result;
qaws(fill, n, n, { alpha: n, beta: n, vectorized: true });
