#!/usr/bin/env python3
"""Prints seeded random integrals from everyday use, with their true values, as JSON.

Usage: everyday-cases.py [seed] > ../cases/reliability-everyday.json

The families were chosen by a model that had not read the code of `quad`. The values come from mpmath at 40 digits,
for the exact doubles in each formula: closed forms, or else two quadrature methods that must agree.
A family returns (formula, a, b, true value) and perhaps a weight; a formula is JavaScript with `Math` in scope.
"""
import json
import random
import sys

from mpmath import (acos, atan, beta, betainc, cos, diff, e1, ei, exp, expj, floor, fsum, gamma, gammainc,
                    hyp2f1, inf, log, mp, mpf, ncdf, npdf, nstr, pi, quad, sin, sqrt, zeta)

mp.dps = 40
DRAWS = 12
DIVERGENT = "divergent"
FAMILIES = []
choice, randint = random.choice, random.randint


class Double(mpf):
    """A double that computes in full precision and formats as a JavaScript literal."""

    def __format__(self, spec):
        return f"({float(self)!r})" if self < 0 else repr(float(self))


def short(value):
    return Double(float(f"{float(value):.6g}"))


def uniform(low, high):
    return short(random.uniform(float(low), float(high)))


def decades(low, high):
    return short(10 ** random.uniform(low, high))


def array(values):
    return "[" + ",".join(f"{value}" for value in values) + "]"


def confirmed(f, points):
    first, second = (quad(f, points, method=method) for method in ("tanh-sinh", "gauss-legendre"))
    assert abs(first / second - 1) < 1e-25
    return first


def family(group):
    return lambda draw: FAMILIES.append((group, draw.__name__.replace("_", "-"), draw))


H, C, KB, AMU, BOHR = map(Double, (6.62607015e-34, 299792458.0, 1.380649e-23, 1.6605390666e-27, 5.29177210903e-11))


def normal(m, s):
    return f"exp(-0.5*pow((x-{m})/{s},2))/({s}*sqrt(2*PI))"


def log_normal(m, s):
    return f"exp(-pow(log(x)-{m},2)/(2*{s}*{s}))/(x*{s}*sqrt(2*PI))"


@family("probability")
def log_normal_moment():
    m, s, n = uniform(-8, 12), uniform(0.05, 2), randint(0, 3)
    return f"pow(x,{n})*{log_normal(m, s)}", 0, inf, exp(n * m + (n * s) ** 2 / 2)


@family("probability")
def student_tail():
    n, t = decades(-0.2, 2), decades(-1, 1.3)
    exact = sqrt(n) / 2 * betainc(n / 2, 0.5, 0, n / (n + t * t))
    return f"pow(1+x*x/{n},-({n}+1)/2)", *choice([(t, inf), (-inf, -t)]), exact


@family("probability")
def weibull_chi_squared():
    k, s, n = decades(-0.5, 1.2), decades(-3, 5), randint(0, 2)
    weibull = f"pow(x,{n})*{k}/{s}*pow(x/{s},{k}-1)*exp(-pow(x/{s},{k}))", 0, inf, s**n * gamma(1 + n / k)
    v = randint(1, 150)
    a, norm = choice([0, short(v * uniform(0.5, 2))]), Double(float(2 ** (mpf(v) / 2) * gamma(v / 2)))
    return choice([weibull, (f"pow(x,{v}/2-1)*exp(-x/2)/{norm}", a, inf, 2 ** (mpf(v) / 2) * gammainc(v / 2, a / 2) / norm)])


@family("probability")
def gumbel_logistic():
    s = decades(-2, 3)
    m = short(s * uniform(-40, 40))
    z = f"(x-{m})/{s}"
    gumbel = f"x*exp(-{z})*exp(-exp(-{z}))/{s}", -inf, inf, m + s * mp.euler
    return choice([gumbel, (f"x*x*exp(-{z})/({s}*pow(1+exp(-{z}),2))", -inf, inf, m * m + (pi * s) ** 2 / 3)])


@family("probability")
def pareto_mean():
    m, k = decades(-2, 6), uniform(1.15, 5)
    return f"(x<{m}?0:x*{k}*pow({m},{k})/pow(x,{k}+1))", choice([0, -inf]), inf, k * m / (k - 1)


@family("probability")
def separated_modes():
    means = [uniform(-3, 3)] + [short(choice([-1, 1]) * decades(1, 3)) for _ in range(randint(1, 3))]
    modes = [(uniform(0.05, 0.5), m, short(max(abs(m), 10) * decades(-2, -1))) for m in means]
    return "+".join(f"{w}*{normal(m, s)}" for w, m, s in modes), -inf, inf, fsum(w for w, _, _ in modes)


@family("probability")
def entropy():
    s = choice([decades(-4, -1), decades(0, 3)])
    m = short(s * uniform(-10, 10))
    p, a, exact = choice([(normal(m, s), -inf, log(2 * pi * mp.e * s * s) / 2), (f"exp(-x/{s})/{s}", 0, 1 + log(s))])
    return f"-({p})*log({p})", a, inf, exact


@family("physics")
def planck():
    t = decades(0.4, 7)
    wavelength = f"2*{H}*{C}*{C}/pow(x,5)/(exp({H}*{C}/(x*{KB}*{t}))-1)"
    frequency = f"2*{H}*pow(x,3)/({C}*{C})/(exp({H}*x/({KB}*{t}))-1)"
    return choice([wavelength, frequency]), 0, inf, 12 * zeta(4) * (KB * t) ** 4 / (H**3 * C**2)


@family("physics")
def maxwell_hydrogen():
    m, t, n = short(AMU * decades(-3.3, 2.3)), decades(0, 6), randint(0, 2)
    speed = f"4*PI*pow({m}/(2*PI*{KB}*{t}),1.5)*pow(x,{n + 2})*exp(-{m}*x*x/(2*{KB}*{t}))"
    maxwell = speed, 0, inf, 2 / sqrt(pi) * (2 * KB * t / m) ** (n / 2) * gamma((n + 3) / 2)
    a0 = short(BOHR / uniform(1, 10))  # The Bohr radius over an effective charge.
    r = f"(x/{a0})"
    radial, moments = choice([(f"2*exp(-{r})", [1, 1.5, 3]), (f"(2-{r})*exp(-{r}/2)/sqrt(8)", [1, 6, 42]),
                              (f"2*(27-18*{r}+2*{r}*{r})*exp(-{r}/3)/(81*sqrt(3))", [1, 13.5, 207])])
    return choice([maxwell, (f"pow(x,{n + 2})*pow({radial},2)/pow({a0},3)", 0, inf, moments[n] * a0**n)])


@family("physics")
def fermi_edge():
    mu, t = short(1.6e-19 * uniform(1, 12)), decades(0.5, 3.3)
    u = mu / (KB * t)  # Integration by parts leaves a smooth bump at the edge, taken in the variable sqrt(x/mu).
    cuts = sorted({sqrt(max(0, 1 + z / u)) for z in (-100, -40, -15, -5, 0, 5, 15, 40, 100)})
    exact = mu**1.5 * confirmed(lambda y: u / 3 * y**4 / mp.cosh(u * (y * y - 1) / 2) ** 2, cuts)
    return f"sqrt(x)/(exp((x-{mu})/({KB}*{t}))+1)", 0, choice([inf, short(30 * mu)]), exact


@family("physics")
def breit_wigner():
    m = decades(-1, 3)
    g = short(m * decades(-2.2, -0.7))
    return f"1/(pow(x*x-{m}*{m},2)+pow({m}*{g},2))", 0, inf, pi / (2 * m * g) * (1 / sqrt(-m * m - 1j * m * g)).imag


@family("physics")
def line_on_background():
    a, b, level, slope = short(4e-7), short(7e-7), uniform(0.5, 2), uniform(0, 3e6)
    lines = [(decades(-2, 1), uniform(4.2e-7, 6.8e-7), decades(-9, -8)) for _ in range(randint(1, 3))]
    areas = fsum(h * s * sqrt(2 * pi) * (ncdf(b, m, s) - ncdf(a, m, s)) for h, m, s in lines)
    f = f"{level}+{slope}*x" + "".join(f"+{h}*exp(-0.5*pow((x-{m})/{s},2))" for h, m, s in lines)
    return f, a, b, level * (b - a) + slope * (b * b - a * a) / 2 + areas


@family("physics")
def comoving_distance():
    h, m, v, z = uniform(2.1e-18, 2.4e-18), uniform(0.2, 0.4), uniform(0.6, 0.8), choice([decades(-1, 3.1), inf])
    beyond = lambda y: 2 / sqrt(m * y) * hyp2f1(mpf(1) / 6, 0.5, mpf(7) / 6, -v / (m * y**3))
    return f"{C}/({h}*sqrt({m}*pow(1+x,3)+{v}))", 0, z, C / h * (beyond(1) - (beyond(1 + z) if z < inf else 0))


@family("physics")
def wkb_barrier():
    m, k, energy, a = short(4 * AMU), uniform(3e-26, 4.5e-26), uniform(6e-13, 1.4e-12), uniform(7e-15, 1e-14)
    turn = k / energy
    exact = sqrt(2 * m * energy) * turn * (acos(sqrt(a / turn)) - sqrt(a / turn * (1 - a / turn)))
    return f"sqrt(max(0,2*{m}*({k}/x-{energy})))", a, choice([float(turn), short(turn * uniform(1, 3))]), exact


@family("physics")
def gamow_peak():
    g, t = decades(-13.1, -11), decades(7, 9)
    u = sqrt(g / (KB * t))
    peak = (u / 2) ** (mpf(2) / 3)
    scaled = confirmed(lambda y: exp(peak * (3 - y - 2 / sqrt(y))), [mpf(2) ** k for k in range(-12, 8)])
    return f"exp(-x/({KB}*{t})-sqrt({g}/x))", 0, inf, KB * t * peak * exp(-3 * peak) * scaled


def market():
    """A log-normal price: its density, a strike, and the values of a call and a digital as functions of the strike."""
    m, s = uniform(0, 9), decades(-1.5, 0)
    digital = lambda k: ncdf((m - log(k)) / s)
    call = lambda k: exp(m + s * s / 2) * ncdf((m - log(k)) / s + s) - k * digital(k)
    return log_normal(m, s), short(exp(m + s * uniform(-2, 3))), call, digital


@family("finance")
def call_or_digital():
    density, k, call, digital = market()
    payoff, exact = choice([(f"max(x-{k},0)", call(k)), (f"(x>{k}?1:0)", digital(k))])
    return f"{payoff}*{density}", 0, inf, exact


@family("finance")
def butterfly():
    density, k, call, _ = market()
    d = short(k * uniform(0.02, 0.2))
    return f"max({d}-abs(x-{k}),0)*{density}", 0, inf, call(k - d) - 2 * call(k) + call(k + d)


def rectified(t):
    """The integral of |sin| from 0 to t."""
    n = floor(t / pi)
    return 2 * n + 1 - cos(t - n * pi)


@family("geometry")
def arc_with_cusps():
    r, a, b = decades(-2, 2), choice([0, uniform(-3, 1)]), uniform(4, 20)
    astroid = f"hypot(3*{r}*pow(cos(x),2)*sin(x),3*{r}*pow(sin(x),2)*cos(x))", 0.75 * r * (rectified(2 * b) - rectified(2 * a))
    cycloid = f"{r}*sqrt(pow(1-cos(x),2)+pow(sin(x),2))", 4 * r * (rectified(b / 2) - rectified(a / 2))
    f, exact = choice([astroid, cycloid])
    return f, a, b, exact


@family("geometry")
def max_of_curves():
    p, q, level, b = uniform(0.5, 3), uniform(1, 3), uniform(0.1, 0.9), uniform(4, 9)
    left, right = -log(level) / p, q * sqrt(level)
    if left > right:  # The level never shows: the exponential meets the parabola.
        left = right = 2 / p * mp.lambertw(p * q / 2).real
    exact = (1 - exp(-p * left)) / p + level * (right - left) + (b**3 - right**3) / (3 * q * q)
    return f"max(exp(-{p}*x),{level},pow(x/{q},2))", 0, b, exact


@family("geometry")
def boundary_layers():
    d, a = decades(-6, -1), choice([0, -1])
    return f"1-exp(-(x-({a}))/{d})-exp((x-1)/{d})", a, 1, 1 - a - 2 * d * (1 - exp((a - 1) / d))


def table():
    """Uneven knots from 0, a value at each, the spacings, and JavaScript for the index of the interval that holds x."""
    xs = [short(0)]
    for _ in range(randint(4, 16)):
        xs.append(short(xs[-1] + uniform(0.2, 2)))
    index = f"{array(xs[1:-1])}.filter(k=>k<=x).length"
    return xs, [uniform(0.5, 5) for _ in xs], [b - a for a, b in zip(xs, xs[1:])], index


@family("tables")
def linear_table():
    xs, ys, steps, index = table()
    f = f"((X,Y,i)=>Y[i]+(Y[i+1]-Y[i])*(x-X[i])/(X[i+1]-X[i]))({array(xs)},{array(ys)},{index})"
    return f, 0, xs[-1], fsum(h * (ys[i] + ys[i + 1]) / 2 for i, h in enumerate(steps))


@family("tables")
def histogram_mean():
    xs, ys, steps, index = table()
    return f"x*{array(ys[:-1])}[{index}]", 0, xs[-1], fsum(ys[i] * h * (xs[i] + h / 2) for i, h in enumerate(steps))


@family("tables")
def cubic_spline():
    n = randint(4, 20)
    cs = [uniform(0.5, 5) for _ in range(n + 3)]
    basis = "(Y[i]*pow(1-t,3)+Y[i+1]*(3*t*t*t-6*t*t+4)+Y[i+2]*(-3*t*t*t+3*t*t+3*t+1)+Y[i+3]*t*t*t)/6"
    f = f"((Y,i,t=x-i)=>{basis})({array(cs)},min(floor(x),{n - 1}))"
    return f, 0, n, fsum(cs[i] + 11 * cs[i + 1] + 11 * cs[i + 2] + cs[i + 3] for i in range(n)) / 24


@family("singular")
def interior_logs():
    b = uniform(2, 4)
    p, q = uniform(0.05, b / 2), uniform(b / 2, b - 0.05)
    part = lambda c: c * log(c / b) + (b - c) * log(1 - c / b) - b
    return f"log(abs((x-{p})*(x-{q}))/({b}*{b}))", 0, b, part(p) + part(q)


@family("singular")
def one_sided():
    c, p, level = uniform(0.1, 1.9), uniform(-0.7, 0.6), choice([short(0), uniform(0.5, 2)])
    side, length = choice([(f"x>{c}?pow(x-{c},{p})", 2 - c), (f"x<{c}?pow({c}-x,{p})", c)])
    return f"({side}:{level})", 0, 2, length ** (p + 1) / (p + 1) + level * (2 - length)


def weak_singularity(a):
    size, p, b = decades(-8, 0), uniform(-0.9, -0.1), short(a + uniform(0.5, 3))
    f = f"2+cos(x)+{size}*pow({f'x-{a}' if a else 'x'},{p})"
    return f, a, b, 2 * (b - a) + sin(b) - sin(a) + size * (b - a) ** (p + 1) / (p + 1)


@family("singular")
def singular_plus_smooth_at_zero():
    return weak_singularity(0)


@family("singular")
def singular_plus_smooth_shifted():
    return weak_singularity(uniform(-5, 20))


@family("singular")
def log_power_shifted():
    a, p, n = uniform(-3, 10), uniform(-0.7, 1), randint(1, 2)
    b = short(a + uniform(0.2, 1))
    d = choice([f"x-{a}", f"{b}-x"])
    return f"pow({d},{p})*pow(log({d}),{n})", a, b, diff(lambda s: (b - a) ** s / s, p + 1, n)


@family("waves")
def rectified_sine():
    w, phase, b = decades(0, 1.2), uniform(0, 3), uniform(2, 6)
    return f"abs(sin({w}*x+{phase}))", 0, b, (rectified(w * b + phase) - rectified(phase)) / w


@family("waves")
def ring_down():
    k = decades(-3, 6)
    w = short(k * decades(-0.5, 1.5))
    tail, exact = choice([(f"sin({w}*x)", w / (k * k + w * w)), (f"sin({w}*x)/x", atan(w / k)),
                          (f"pow(cos({w}*x),2)", (1 / k + k / (k * k + 4 * w * w)) / 2)])
    return f"exp(-{k}*x)*{tail}", 0, inf, exact


@family("no-integral")
def log_log_divergence():
    return "1/(x*log(x))", *choice([(uniform(1.5, 20), inf), (0, uniform(0.1, 0.8)), (1, uniform(1.5, 20))]), DIVERGENT


@family("no-integral")
def cauchy_mean():
    s = decades(-2, 3)
    return f"x/({s}+x*x)", *choice([(0, inf), (-inf, inf), (-inf, uniform(-2, 2))]), DIVERGENT


@family("no-integral")
def tan_across_pole():
    return "tan(x)", uniform(0, 1.4), uniform(1.7, 4.5), DIVERGENT


@family("weights")
def fourier_gaussian():
    s = decades(-4, 4)
    m, w, kind = short(s * uniform(-20, 20)), short(choice([decades(-8, -1), uniform(0.1, 3)]) / s), choice(["cos", "sin"])
    exact = exp(-((w * s) ** 2) / 2) * getattr(mp, kind)(w * m)
    return normal(m, s), -inf, inf, exact, {"kind": kind, "omega": w}


@family("weights")
def fourier_lorentzian():
    g, kind = decades(-3, 3), choice(["cos", "sin"])
    w = short(decades(-6, 0.6 if kind == "cos" else 6) / g)
    u, a = w * g, choice([0, -inf]) if kind == "cos" else 0
    half = pi * exp(-u) if kind == "cos" else exp(-u) * ei(u) + exp(u) * e1(u)
    return f"1/(x*x+{g}*{g})", a, inf, half / (g if a else 2 * g), {"kind": kind, "omega": w}


@family("weights")
def fourier_kink():
    k, a = decades(-2, 2), choice([0, -inf])
    c, w = short(uniform(0.2, 4) / k), short(k * decades(-5, 1.3 if a else 5))
    value = 2 * k * expj(w * c) / (k * k + w * w) - (0 if a else exp(-k * c) / (k + 1j * w))
    kind, exact = ("cos", value.real) if a else ("sin", value.imag)
    return f"exp(-{k}*abs(x-{c}))", a, inf, exact, {"kind": kind, "omega": w}


@family("weights")
def kramers_kronig():
    m = decades(0, 15)
    g, w = short(m * decades(-1.7, 0)), short(m * choice([uniform(0.1, 0.95), uniform(1.05, 5)]))
    f = f"{g}*x*x/(pow({m}*{m}-x*x,2)+pow({g}*x,2))/(x+{w})"
    return f, 0, inf, pi / 2 * (m * m - w * w) / ((m * m - w * w) ** 2 + (g * w) ** 2), {"kind": "cauchy", "pole": w}


@family("weights")
def algebraic_log_kink():
    alpha, beta_, c, logs = uniform(-0.9, 1.5), uniform(-0.9, 1.5), uniform(0.05, 0.95), choice(["none", "left", "right", "both"])
    kink = lambda p, q: betainc(p + 1, q, c, 1) - c * betainc(p, q, c, 1) + c * betainc(p, q, 0, c) - betainc(p + 1, q, 0, c)
    step = lambda p, q: beta(p, q) + betainc(p, q, 0, c)
    f, plain = choice([(f"abs(x-{c})", kink), (f"(x<{c}?2:1)", step)])
    exact = diff(plain, (alpha + 1, beta_ + 1), (int(logs in ("left", "both")), int(logs in ("right", "both"))))
    return f, 0, 1, exact, {"kind": "algebraic", "alpha": alpha, "beta": beta_, "log": logs}


def limit(value):
    return {inf: "Infinity", -inf: "-Infinity"}.get(value, float(value))


def cases(seed):
    for group, name, draw in FAMILIES:
        random.seed(f"{seed} {name}")
        for _ in range(DRAWS):
            f, a, b, exact, *weight = draw()
            yield {"group": group, "family": name, "f": f, "a": limit(a), "b": limit(b),
                   **({"weight": weight[0]} if weight else {}),
                   "exact": exact if exact is DIVERGENT else nstr(mpf(exact), 20)}


if __name__ == "__main__":
    lines = (json.dumps(case, default=float) for case in cases(sys.argv[1] if len(sys.argv) > 1 else "1"))
    print('{"peers": {}, "cases": [\n' + ",\n".join(lines) + "\n]}")
