#!/usr/bin/env python3
"""Prints the true values behind the `peers` and `sweeps` benchmarks, as JSON. It uses neither quadkit nor GSL.

Usage: references.py > ../cases/references.json

Single integrals come from mpmath. Sweeps come from composite Gauss-Legendre in extended precision, on a mesh
graded towards 0, where every integrand has its trouble; two orders must agree.
"""
import json
from pathlib import Path

import mpmath
import numpy as np

mpmath.mp.dps = 50
COUNT = 1000
TOP_FREQUENCY = 100  # for an integrand that has no frequency of its own
LONG = np.longdouble
assert np.finfo(LONG).eps < 1e-18, "needs extended precision"


def function(formula, module):
    names = {name: getattr(module, name) for name in ("sin", "cos", "exp", "expm1", "log", "sqrt")}
    return eval("lambda x: " + formula.replace("(x>0?log(x):0)", "log(x)"), names)


def integral(call):
    f = function(call["f"], mpmath)
    # The published example is singular at 2 pi, a rounding error away from its limit.
    return float(mpmath.re(mpmath.quad(f, mpmath.linspace(mpmath.mpf(call["a"]), call["b"], 61))))


def composite_rule(a, b, order):
    legendre = np.polynomial.legendre.Legendre(np.eye(order + 1, dtype=LONG)[order])
    t = np.polynomial.legendre.leggauss(order)[0].astype(LONG)
    for _ in range(2):
        t -= legendre(t) / legendre.deriv()(t)
    w = 2 / ((1 - t * t) * legendre.deriv()(t) ** 2)
    graded = [2.0**-k for k in range(5, 80)]
    ends = np.unique(np.concatenate([np.linspace(a, b, 1501), graded])).astype(LONG)
    half = np.diff(ends)[:, None] / 2
    return (ends[:-1, None] + half * (1 + t)).ravel(), (half * w).ravel()


def sweep_values(sweep, order):
    g, a, b = function(sweep["f"], np), LONG(sweep["a"]), LONG(sweep["b"])
    x, w = composite_rule(sweep["a"], sweep["b"], order)
    y = g(x)

    def value(p):
        if sweep["kind"] == "cauchy":
            return np.sum(w * (y - g(p)) / (x - p)) + g(p) * np.log((b - p) / (p - a))
        return np.sum(w * y * getattr(np, sweep["kind"])(p * x))

    return np.array([value(LONG(sweep["first"] + k * sweep["step"])) for k in range(COUNT)])


def sweeps(call):
    a, b, options = call["a"], call["b"], call["options"]
    spacing = (2 * options["omega"] if "omega" in options else TOP_FREQUENCY) / COUNT
    cell = (b - a) / COUNT
    for kind, first, step in (options.get("kind", "cos"), spacing, spacing), ("cauchy", a + cell / 2, cell):
        sweep = dict(f=call["f"], a=a, b=b, kind=kind, accuracy=options["relTol"], first=first, step=step)
        coarse, fine = sweep_values(sweep, 20), sweep_values(sweep, 24)
        assert np.max(np.abs(fine - coarse)) < 1e-14 * np.max(np.abs(fine)), sweep
        yield dict(sweep, exact=[float(f"{float(value):.15g}") for value in fine])


def lines(rows):
    return ",\n".join(json.dumps(row, separators=(",", ":")) for row in rows)


calls = json.loads((Path(__file__).parent / "../cases/speed.json").read_text())
print('{"integrals": [')
print(lines(dict(call, exact=integral(call)) for call in calls if call["routine"] == "qags"))
print('], "sweeps": [')
print(lines(sweep for call in calls if call["routine"] != "qags" for sweep in sweeps(call)))
print("]}")
