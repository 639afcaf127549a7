"""Writes cases/corners.json: the rare kinds of integrand that only one of quad's heuristics deals with.

Usage: python3 scripts/corner-cases.py [SEED] > cases/corners.json
Every true value is a closed form, evaluated by mpmath.
"""
import json
import random
import sys

from mpmath import atan, cos, e1, erf, exp, expm1, gammainc, log, mp, mpf, pi, si, sin, sqrt, tanh

mp.dps = 60
rng = random.Random(int(sys.argv[1]) if len(sys.argv) > 1 else 1)
INF = "Infinity"


def between(low, high):
    return mpf(float(f"{rng.uniform(low, high):.7g}"))


def decades(low, high):
    return mpf(float(f"{10 ** rng.uniform(low, high):.4g}"))


def js(number):
    return repr(float(number))


def faint_line():
    c, w = between(0.01, 0.99), decades(-7, -3)
    return f"exp(x)+0.1*{js(w)}/((x-{js(c)})**2+{js(w)}**2)", 0, 1, expm1(1) + (atan((1 - c) / w) + atan(c / w)) / 10


def weak_pole():
    return f"1+{js(decades(-8, -4))}*abs(x-{js(between(0.01, 0.99))})**-1.5", 0, 1, None


def two_decays():
    s, t = js(decades(-15, 15)), js(decades(-15, 15))
    return f"exp(-x/{s})/{s}+exp(-x/{t})/{t}", 0, INF, 2


def far_mode():
    m = js(decades(1.3, 9))
    return f"exp(-x)+10/{m}*exp(-0.5*(10*(x-{m})/{m})**2)", 0, INF, 1 + sqrt(2 * pi)


def narrow_mode_in_tail():
    m, w = decades(1.5, 3.5), between(0.006, 0.02)
    return f"1/(1+x*x)+exp(-pow((x-{js(m)})/({js(w)}*{js(m)}),2))", 0, INF, pi / 2 + sqrt(pi) * w * m


def layer():
    w = js(decades(-14, -3))
    return f"cos(x)+exp(-x/{w})/{w}", 0, 1, sin(1) + 1


def front_beside_limit():
    w = decades(-14, -3)
    return f"tanh((x-50*{js(w)})/{js(w)})", 0, 1, 1 - 100 * w


def step_beside_limit():
    c, h = decades(-9, -3), decades(-3, 0)
    return f"exp(x)+(x<{js(c)}?{js(h)}:0)", 0, 1, expm1(1) + c * h


def versine():
    b = decades(-1, 0.7)
    return "(1-cos(x))/(x*x)", 0, b, si(b) - (1 - cos(b)) / b


def log_of_one_plus():
    c = decades(-1, 1)
    return f"log(1+{js(c)}/(x*x))", 0, INF, pi * sqrt(c)


def planck_difference():
    b = decades(-0.5, 1)
    return "1/x-1/(exp(x)-1)", 0, b, log(b) - log(1 - exp(-b))


def levelled_power():
    d, p = decades(-13, -5), between(0.3, 2.5)
    return f"(1-x+{js(d)})**-{js(p)}", 0, 1, ((1 + d) ** (1 - p) - d ** (1 - p)) / (1 - p)


def power_cut_off_far_out():
    s, p = decades(20, 250), between(1.01, 1.2)
    return f"x**-{js(p)}*exp(-x/{js(s)})", 1, INF, s ** (1 - p) * gammainc(1 - p, 1 / s)


def overflowing_denominator():
    p = between(0.5, 0.95)
    return f"x**{js(p)}/(1+x*x)", 0, INF, pi / 2 / cos(pi * p / 2)


def two_powers():
    p, q, c = between(0.05, 0.95), between(0.05, 0.95), rng.choice([0, 0, 1, 3])
    return f"(x-{c})**-{js(p)}+(x-{c})**-{js(q)}", c, c + 1, 1 / (1 - p) + 1 / (1 - q)


def power_at_rounded_limit():
    p = between(0.1, 0.8)
    return f"sin(x)*cos(x)**-{js(p)}", 0, float(pi / 2), 1 / (1 - p)


def bump_far_from_zero():
    c, w = decades(3, 8), decades(-1, 0.5)
    return f"exp(-pow((x-{js(c)})/{js(w)},2))", c - 2, c + 3, sqrt(pi) * w * (erf(2 / w) + erf(3 / w)) / 2


def island():
    c, w = between(0.1, 0.9), decades(-3, -2)
    return f"max(0,1-abs(x-{js(c)})/{js(w)})", 0, 1, w


def island_beside_limit():
    c = decades(-8, -3)
    return f"max(0,1-abs(x-{js(c)})/(0.03*{js(c)}))", 0, 1, mpf(0.03) * c


def noisy():
    level = js(decades(-14, -7))
    return f"exp(x)+{level}*((43758.5453*abs(sin(1e7*x)))%1-0.5)", 0, 1, expm1(1)


def rounded_table():
    n = rng.randint(3, 200)
    return f"floor({n}*x)/{n}", 0, 1, mpf(n - 1) / (2 * n)


def fast_wave():
    w = decades(1.5, 3.3)
    return f"1+cos({js(w)}*x)", 0, 1, 1 + sin(w) / w


def hole_beside_limit():
    return f"x<{js(decades(-7, -3))}?NaN:1", 0, 1, None


def logistic_density():
    s = js(decades(-1, 1))
    return f"exp(x/{s})/({s}*(1+exp(x/{s}))**2)", "-Infinity", INF, 1


def live_tail_without_values():
    return f"x<{js(decades(1, 4))}?x**-2:NaN", 1, INF, None


def exponential_integral():
    a = decades(-12, 0)
    return "exp(-x)/x", a, INF, e1(a)


def sharp_front():
    c, w = between(0.1, 0.9), decades(-9, -2)
    return f"1/cosh((x-{js(c)})/{js(w)})**2+tanh((x-{js(c)})/{js(w)})+2", 0, 1, (
        w * (tanh((1 - c) / w) + tanh(c / w)) + 3 - 2 * c + w * (log(1 + exp(-2 * (1 - c) / w)) - log(1 + exp(-2 * c / w)))
    )


FAMILIES = [
    faint_line, weak_pole, two_decays, far_mode, narrow_mode_in_tail, layer, front_beside_limit, step_beside_limit,
    versine, log_of_one_plus, planck_difference, levelled_power, power_cut_off_far_out, overflowing_denominator,
    two_powers, power_at_rounded_limit, bump_far_from_zero, island, island_beside_limit, noisy, rounded_table, fast_wave,
    hole_beside_limit, logistic_density, live_tail_without_values, exponential_integral, sharp_front,
]

cases = []
for family in FAMILIES:
    for _ in range(10):
        f, a, b, exact = family()
        limits = [limit if isinstance(limit, str) else float(limit) for limit in (a, b)]
        cases.append({
            "group": "corners", "family": family.__name__.replace("_", "-"), "f": f, "a": limits[0], "b": limits[1],
            "exact": "divergent" if exact is None else mp.nstr(mpf(exact), 20),
        })
print('{"cases": [\n' + ",\n".join(json.dumps(case) for case in cases) + "\n]}")
