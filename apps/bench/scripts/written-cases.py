"""Writes cases/written.json: formulas as people write them, which cancel, underflow, converge slowly or oscillate
without end, and divergent integrals that look like them.

Usage: python3 scripts/written-cases.py [SEED] > cases/written.json
Every true value is a closed form, evaluated by mpmath.
"""
import json
import random
import re
import sys

from mpmath import besselk, ci, cos, e1, euler, exp, gamma, gammainc, log, mp, mpc, mpf, pi, si, sin, sqrt, zeta

mp.dps = 40
rng = random.Random(int(sys.argv[1]) if len(sys.argv) > 1 else 1)
INF = "Infinity"
DRAWS = 4


def between(low, high):
    return mpf(f"{rng.uniform(low, high):.4g}")


def decades(low, high):
    return mpf(f"{10 ** rng.uniform(low, high):.4g}")


def wave_tail(w, p, start):
    """The integral of exp(i w x) / x^p from start to infinity."""
    z = mpc(0, -w)
    return z ** (p - 1) * gammainc(1 - p, z * start)


def oscillating():
    w, v, p, c = decades(-1.5, 2), decades(-1, 1), between(0.2, 0.9), between(0.3, 3)
    faint, far = decades(-6, -1), between(30, 90) / w
    yield "sine-over-power", f"sin({w}*x)/x**{p}", 0, INF, gamma(1 - p) * cos(pi * p / 2) * w ** (p - 1)
    yield "shifted-start", f"cos({w}*x)/x", c, INF, -ci(w * c)
    yield "left-tail", f"sin({w}*x)/x", "-Infinity", c, pi / 2 + si(w * c)
    yield "whole-line", f"x*sin({w}*x)/(x*x+{1 / w}**2)", "-Infinity", INF, pi / exp(1)
    yield "cubed-sinc", f"(sin({w}*x)/x)**3", 0, INF, 3 * pi * w * w / 8
    yield "fourth-power-sinc", f"(sin({w}*x)/x)**4", 0, INF, pi * w**3 / 3
    yield "two-frequencies", f"sin({v}*x)*sin({v * c}*x)/x/x", 0, INF, pi * v * min(1, c) / 2
    yield "frullani", f"(cos({v}*x)-cos({v * (1 + c)}*x))/x", 0, INF, log(1 + c)
    yield "chirp", f"cos({w}*x**{1 + c})", 0, INF, gamma(1 + 1 / (1 + c)) * cos(pi / 2 / (1 + c)) * w ** (-1 / (1 + c))
    yield "airy", f"cos(x*x*x/3+{c}*x)", 0, INF, sqrt(c / 3) * besselk(mpf(1) / 3, 2 * c**1.5 / 3)
    yield "slowing-wave", f"sin({v}*sqrt(x))/x", 0, INF, pi
    yield "at-a-point", f"cos({v}/x)/x**{p}", 0, 1, wave_tail(v, 2 - p, 1).real
    yield "at-the-upper-limit", f"sin({v}/(1-x))", 0, 1, wave_tail(v, 2, 1).imag
    yield "inside", f"cos({v}/x)", -1, 1, 2 * wave_tail(v, 2, 1).real
    yield "on-a-fast-drift", f"sin({v}*x)/x+{faint}/x**{1 + c}", 1, INF, pi / 2 - si(v) + faint / c
    yield "on-a-slow-drift", f"sin({v}*x)/x+{faint}/x**{1 + p / 3}", 1, INF, pi / 2 - si(v) + 3 * faint / p
    yield "weakly-damped", f"sin({v}*x)/x*exp(-{faint}*x)", 0, INF, mp.atan(v / faint)
    yield "damped-wave", f"sin({v}*x)*exp(-{faint}*x)", 0, INF, v / (v * v + faint * faint)
    yield "cut-off", f"x<{30 * far}?sin({w}*x)/x:0", 0, INF, si(30 * w * far)
    yield "cut-off-far", f"x<{3000 * far}?sin({w}*x)/x:0", 0, INF, si(3000 * w * far)
    yield "bump-on-a-wave", f"sin({w}*x)/x+exp(-pow((x-{8 * far})/{far},2))/{far}", 0, INF, pi / 2 + sqrt(pi)
    yield "wide-bump-far-out", f"sin({w}*x)/x+exp(-pow((x-{800 * far})/{100 * far},2))/{100 * far}", 0, INF, pi / 2 + sqrt(pi)
    yield "wide-lorentzian", f"sin({v}*x)/x+{faint}/(1+({faint}*x)**2)", 0, INF, pi
    yield "beat", f"sin({v}*x)*cos({v * (1 - faint)}*x)/x", 0, INF, pi / 2
    yield "rectified", f"abs(sin(x))*exp(-{p / 10}*x)", 0, INF, 1 / mp.tanh(pi * p / 20) / (1 + (p / 10) ** 2)
    yield "sawtooth", f"(x-floor(x))/x**{2 + c}", 1, INF, 1 / c - zeta(1 + c) / (1 + c)
    yield "fraction-of-inverse", "1/x-floor(1/x)", 0, 1, 1 - euler
    yield "wave-in-the-logarithm", f"sin({v}*log(x))/x**{1 + p}", 1, INF, v / (v * v + p * p)


def cancelling():
    p, s, q = between(2.3, 6), decades(-2, 2), between(0.2, 0.8)
    yield "survival", f"1-1/(1+({s}/x)**{p})", 0, INF, s * pi / p / sin(pi / p)
    yield "frechet-mean", f"1-exp(-pow({s}/x,{p - 1}))", 0, INF, s * gamma(1 - 1 / (p - 1))
    yield "heavy-frechet", f"1-exp(-pow(x,-{1 + q}))", 0, INF, gamma(1 - 1 / (1 + q))
    yield "log-of-one-plus", f"log(1+x**-{p})", 0, INF, pi / sin(pi / p)
    yield "arctangent-tail", f"(PI/2-atan(x))/x**{q}", 0, INF, pi / 2 / (1 - q) / cos(pi * (1 - q) / 2)
    yield "root-difference", f"1-x/sqrt(x*x+{s}*{s})", 0, INF, s
    yield "levy-exponent", f"(1-exp(-{s}*x))/x**{1 + q}", 0, INF, gamma(1 - q) * s**q / q
    yield "versine-over-power", f"(1-cos(x))/x**{2 + q}", 0, INF, -gamma(-1 - q) * cos(pi * (1 + q) / 2)
    yield "log-of-exponential", f"log(1-exp(-{s}*x))", 0, INF, -pi**2 / 6 / s
    yield "bose", f"x**{q}/(exp({s}*x)-1)", 0, INF, gamma(1 + q) * zeta(1 + q) / s ** (1 + q)
    yield "log-at-both-ends", f"log(1-cos({s}*x))", 0, 2 * pi / s, -2 * pi * log(2) / s
    yield "log-inside", f"log(1-cos(x-{q}))", q - pi, q + pi, -2 * pi * log(2)
    yield "root-of-versine", f"sin(x)/(1-cos(x))**{q}", 0, pi, 2 ** (1 - q) / (1 - q)
    yield "gumbel-tail", f"(1-exp(-exp(-x/{s})))", 0, INF, s * (euler + e1(1))
    yield "logistic-tail", f"x**3*(1-tanh(x/{s}))", 0, INF, 7 * pi**4 * s**4 / 960
    yield "chebyshev", f"1/((x+1+{s / 1000})*sqrt(1-x*x))", -1, 1, pi / sqrt((1 + s / 1000) ** 2 - 1)


def slow():
    p, start, c = between(1.2, 4), between(3, 20), between(0.5, 3)
    yield "shifted-logarithm", f"1/(x*({c}+log(x))**{p})", 1, INF, c ** (1 - p) / (p - 1)
    yield "log-cauchy", f"1/(x*({c}**2+log(x)**2))", 0, INF, pi / c
    yield "log-of-log", f"log(log(x))/(x*log(x)**{p})", exp(1), INF, 1 / (p - 1) ** 2
    yield "second-order", f"1/(x*log(x)*log(log(x))**{p})", start, INF, log(log(start)) ** (1 - p) / (p - 1)
    yield "at-one", f"1/((1-x)*(-log(1-x))**{p})", 0.5, 1, log(2) ** (1 - p) / (p - 1)
    yield "with-a-body", f"exp(-x)+1/((x+{start})*log(x+{start})**{p})", 0, INF, 1 + log(start) ** (1 - p) / (p - 1)
    yield "faint", f"exp(-x)+1e-6/((x+{start})*log(x+{start})**{p})", 0, INF, 1 + log(start) ** (1 - p) / (p - 1) / 1e6
    yield "nearly-harmonic", f"log(x)/x**{1 + c / 100}", 1, INF, (100 / c) ** 2
    yield "stretched", f"exp(-{c}*sqrt(log(x)))/x", 1, INF, 2 / c**2
    yield "overflowing", f"x/(x*x*log(x)**{p})", start, INF, log(start) ** (1 - p) / (p - 1)
    yield "cut-off-tail", f"x<1e{int(start)}?1/(x*log(x)**{p}):0", 3, INF, (log(3) ** (1 - p) - (int(start) * log(10)) ** (1 - p)) / (p - 1)


def extreme():
    n, tiny, low, c = rng.randrange(150, 230), mpf(float(decades(-322, -305))), decades(-307, -250), mpf(rng.randrange(1, 9)) / 1024
    yield "chi-kernel", f"x**{n}*exp(-x*x/2)", 0, INF, 2 ** (mpf(n - 1) / 2) * gamma(mpf(n + 1) / 2)
    yield "gamma-kernel", f"x**{n - 100}*exp(-x)", 0, INF, gamma(n - 99)
    yield "subnormal-wide", f"{tiny}*exp(-x/1e20)", 0, INF, tiny * 1e20
    yield "subnormal-factor", f"{tiny}*exp(-x*x)*1e300", 0, INF, tiny * 1e300 * sqrt(pi) / 2
    yield "many-decades", f"x**-{1 - c}", low, 1, (1 - low**c) / c
    yield "all-decades", "1/x", -1e300, -low, log(low / mpf(1e300))


def divergent():
    v, p, faint, c = decades(-1, 1.5), between(0.3, 1), decades(-6, -1), between(0.3, 3)
    yield "wave-on-harmonic", f"(sin({v}*x)+{faint})/x", 1, INF
    yield "wave-on-slower", f"sin({v}*x)/x+{faint}/x**{p}", 1, INF
    yield "wave-on-logarithm", f"sin({v}*x)/x+{faint}/(x*log(x))", 2, INF
    yield "swing-that-levels-off", f"sin({v}*x)*({faint}+1/x)", 1, INF
    yield "swing-that-returns", f"sin({v}*x)*(1/x+{faint / 1e6}*x)", 1, INF
    yield "level-swing-at-a-point", f"sin({v}/x)/x/x", 0, 1
    yield "level-chirp", f"x**{c}*sin(x**{1 + c})", 0, INF
    yield "wave-in-the-logarithm", f"sin({v}*log(x))/x", 1, INF
    yield "slowing-wave", f"sin({v}*sqrt(x))/sqrt(x)", 0, INF
    yield "rectified", f"abs(sin({v}*x))/x", 1, INF
    yield "resonant", f"sin({v}*x)/(sqrt(x)+sin({v}*x))", 2, INF
    yield "same-frequency", f"sin({v}*x)*sin({v}*x+{p})/x", 1, INF
    yield "log-of-log", "1/(x*log(x)*log(log(x)))", 3 + float(c), INF
    yield "harmonic-in-the-logarithm", f"1/(x*({c}+log(x)))", 1, INF
    yield "hidden-under-slow", f"1/(x*log(x)**2)+{faint}/(x*log(x))", 2, INF
    yield "hidden-harmonic", f"1/(x*log(x)**2)+{faint}/x", 2, INF
    yield "underflowing-harmonic", f"x*x/x/x/x/(-log(x))**{p}", 0, 0.5
    yield "cancelling-tail", f"x*(1-1/(1+x**-{1 + p}))", 0, INF
    yield "cancelling-harmonic", f"1-exp(-{c}/x)", 0, INF
    yield "cancelling-pole", f"(1-cos({c}*x))/x**3", 0, 1
    yield "pole-of-versine", f"1/sqrt(1-cos({c}*x))", 0, 1
    yield "cancelling-arctangent", f"PI/2-atan({c}*x)", 0, INF


def shortened(formula):
    """The same formula with each number as the shortest text of its double."""
    return re.sub(r"\d+\.\d+(e[-+]?\d+)?", lambda number: repr(float(number[0])), formula)


cases = []
for group in (oscillating, cancelling, slow, extreme, divergent):
    for _ in range(DRAWS):
        for family, f, a, b, *exact in group():
            limits = [limit if isinstance(limit, str) else float(limit) for limit in (a, b)]
            cases.append({
                "group": group.__name__, "family": family, "f": shortened(f), "a": limits[0], "b": limits[1],
                "exact": mp.nstr(mpf(exact[0]), 20) if exact else "divergent",
            })
print('{"cases": [\n' + ",\n".join(json.dumps(case) for case in cases) + "\n]}")
