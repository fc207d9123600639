"""Writes the grid of DistributionGridTest: on each line a function, its arguments, and its value by mpmath.

    python3 src/test/python/distributions.py > src/test/resources/mpmath/distributions.txt

SciPy only places the points. A last argument of 1 asks for the upper tail.
"""
import itertools
import math
import warnings

import mpmath as mp
from scipy import special, stats

warnings.simplefilter("ignore")
mp.mp.dps = 60
HALF = mp.mpf(0.5)
DEPTHS = [1e-299, 1e-100, 1e-20, 1e-5, 0.05, 0.45]


def exact(function, *arguments):
    return function(*map(mp.mpf, arguments))


def row(name, arguments, value):
    if 1e-300 <= abs(value) <= 1e300:
        print(name, *(repr(float(a)).removesuffix(".0") for a in arguments), repr(float(value)))


def table(name, function, *axes):
    for arguments in itertools.product(*axes):
        row(name, arguments, exact(function, *arguments))


def points(law):
    found = {float("%.9g" % x) for p in DEPTHS for x in (law.ppf(p), law.isf(p))}
    return sorted(x for x in found if 1e-300 < abs(x) < 1e300 and law.support()[0] < x < law.support()[1])


def invert(tail, x, probability):
    """Secants from x, whose tail rounds to the probability."""
    return x * mp.findroot(lambda s: tail(x * s) / probability - 1, (1, 1 - mp.mpf(1e-25)), tol=1e-40, verify=False)


def continuous(name, tails, parameters, xs, two_sided=True):
    """Both tails and their quantiles; or the lower tail alone, whose quantile still reaches into the upper."""
    for x in xs:
        both = exact(tails, x, *parameters)
        upper = int(both[1] < both[0])
        for side in (0, 1) if two_sided else (0,):
            if both[side] < 1 - 1e-13:
                row(name, (x, *parameters, side)[:len(parameters) + 1 + two_sided], both[side])
        p = float(both[upper if two_sided else 0])
        if 1e-300 <= p < 1 - 1e-13:
            smaller = mp.mpf(p) if two_sided or not upper else 1 - mp.mpf(p)
            root = invert(lambda at: exact(tails, at, *parameters)[upper], mp.mpf(x), smaller)
            row(name + "Quantile", (p, *parameters, upper)[:len(parameters) + 1 + two_sided], root)


def beta_tails(x, y, a, b):
    """DLMF 8.17.22. Unlike mpmath's betainc, it converges for large shapes."""
    if x * (b + 1) > y * (a + 1):
        return beta_tails(y, x, b, a)[::-1]
    fraction, c, d = mp.mpf(1), mp.mpf(1), mp.mpf(0)
    for k in itertools.count(1):
        m = k // 2
        term = x * (-(a + m) * (a + b + m) if k % 2 else m * (b - m)) / ((a + k - 1) * (a + k))
        c, d = 1 + term / c, 1 / (1 + term * d)
        fraction *= c * d
        if abs(c * d - 1) < mp.eps * 1e10:
            lower = x**a * y**b / (a * mp.beta(a, b) * fraction)
            return lower, 1 - lower


def gamma_tails(x, a):
    if x > a and a <= 1000:
        upper = mp.gammainc(a, x, mp.inf, regularized=True)
        return 1 - upper, upper
    with mp.workdps(mp.mp.dps + (310 if x > a else 0)):
        lower = x**a * mp.exp(-x) / mp.gamma(a + 1) * mp.hyp1f1(1, a + 1, x, maxterms=10**7)
        return lower, 1 - lower


def f_tails(f, m, n):
    return beta_tails(m * f / (m * f + n), n / (m * f + n), m / 2, n / 2)


def mixture(z, a, b, mean, first=0):
    """The sum of Poisson weights times lower tails of shape a + j. It cancels, so it needs many digits."""
    j = mp.mpf(first)
    weight = mp.exp(-mean) * mean**j / mp.gamma(j + 1)
    if b == mp.inf:
        x, zy = 0, z
        tail, gap = gamma_tails(z, a + j)[0], z**(a + j) * mp.exp(-z) / mp.gamma(a + j + 1)
    else:
        x, y = z / (z + b), b / (z + b)
        zy = z * y
        tail, gap = beta_tails(x, y, a + j, b)[0], x**(a + j) * y**b / ((a + j) * mp.beta(a + j, b))
    total = 0
    while j <= mean or weight * tail > mp.eps * total:
        total += weight * tail
        tail -= gap
        gap *= (zy + x * (a + j)) / (a + j + 1)
        j += 1
        weight *= mean / j
    return total


def noncentral_t(t, df, delta):
    if t < 0:
        return 1 - noncentral_t(-t, df, -delta)
    parts = [mixture(t * t / 2, HALF, df / 2, delta * delta / 2, first) for first in (0, HALF)]
    return mp.ncdf(-delta) + (parts[0] + mp.sign(delta) * parts[1]) / 2


def noncentral(name, lower_tail, parameters, xs):
    def tails(*arguments):
        with mp.workdps(380):
            lower = lower_tail(*arguments)
            return lower, 1 - lower

    continuous(name, tails, parameters, xs, two_sided=False)
    for x in xs:
        with mp.workdps(380):
            step = abs(x) * mp.mpf(1e-30)
            rise = exact(lower_tail, x + step, *parameters) - exact(lower_tail, x, *parameters)
            if rise > mp.mpf("1e-345"):
                row(name + "Density", (x, *parameters), rise / step)


def bivariate(x, y, rho):
    """Over the first variable. The integrand is log-concave, so panels that double from its landmarks resolve it."""
    if abs(rho) == 1:
        return mp.ncdf(min(x, y)) if rho > 0 else max(0, mp.ncdf(min(x, y)) - mp.ncdf(-max(x, y)))
    spread = mp.sqrt(1 - rho * rho)
    cuts = {mark + sign * spread * 4.0**k for mark in (x, y / rho, y * rho) for sign in (-1, 1) for k in range(-5, 10)}
    cuts = sorted({cut for cut in cuts if -60 < cut < x} | {mp.mpf(-60), x})

    def integrand(u):
        return mp.npdf(u) * mp.ncdf((y - rho * u) / spread)

    with mp.workdps(25):
        top = max(map(integrand, cuts))
        return 0 if top < 1e-305 else top * mp.quad(lambda u: integrand(u) / top, cuts, method="gauss-legendre")


def discrete(name, probability, parameters, low, high, mean, deviation):
    ks = {round(mean + z * deviation) for z in (-36, -8, -1, 0, 1, 8, 36)} | {low, low + 3, min(high - 1, low + 150)}
    for k in sorted(k for k in ks if low <= k < high):
        step = 1 if k >= mean else -1
        j, smaller, term = k + (step > 0), 0, 1
        while low <= j <= high and term > 1e-25 * smaller:
            term = exact(probability, j, *parameters)
            smaller += term
            j += step
        row(name + "Probability", (k, *parameters), exact(probability, k, *parameters))
        row(name, (k, *parameters, step > 0), smaller)
        if smaller > 1e-13:
            row(name, (k, *parameters, step < 0), 1 - smaller)


def central_laws():
    zs = points(stats.norm) + [-30.1, -12.3, -2.5, -0.71, -0.7, -1e-9, 0.9, 3.1]
    continuous("normal", lambda z: (mp.ncdf(z), mp.ncdf(-z)), (), zs, two_sided=False)
    continuous("absoluteNormal", lambda z: (mp.erf(z / mp.sqrt(2)), mp.erfc(z / mp.sqrt(2))), (), points(stats.halfnorm) + [1e-200])
    table("normalDensity", mp.npdf, [-36.5, -3, 0.1, 20], [0, 0.3], [1, 0.7, 1e5])
    for df in 1, 1.5, 2, 7.5, 30, 1000, 1e6, 1e12:
        xs = [t for t in points(stats.t(df)) if t > 0] + [1e-200, 1e-8, 1e140]
        continuous("absoluteT", lambda t, v: f_tails(t * t, 1, v), (df,), xs)
    for a in 1e-5, 0.05, 0.5, 1, 3.75, 10, 22.5, 150, 999, 5000, 1e5, 1e6:
        continuous("gamma", gamma_tails, (a,), points(stats.gamma(a)))
    shapes = 0.001, 0.5, 3, 40.5, 2000, 1e6
    for a, b in itertools.product(shapes, shapes):
        continuous("beta", lambda x, p, q: beta_tails(x, 1 - x, p, q), (a, b), points(stats.beta(a, b)), False)
        table("betaDensity", lambda x, p, q: x**(p - 1) * (1 - x)**(q - 1) / mp.beta(p, q), points(stats.beta(a, b))[::3], [a], [b])
    for m, n in itertools.product((0.1, 1, 7, 250, 1e7), repeat=2):
        xs = points(stats.f(m, n))
        continuous("f", f_tails, (m, n), xs + [float("%.6g" % (1 / x)) for x in points(stats.f(n, m))[:3]])


def noncentral_laws():
    for df, shift in itertools.product((0.5, 2, 25, 1000), (0.01, 3, 80, 3000)):
        mean, deviation = df + shift, math.sqrt(2 * df + 4 * shift)
        xs = [mean * s for s in (1e-20, 0.01, 0.2, 0.7, 1)] + [mean + z * deviation for z in (1.5, 6, 35)]
        noncentral("noncentralChiSquared", lambda x, v, s: mixture(x / 2, v / 2, mp.inf, s / 2), (df, shift),
                   [float("%.4g" % x) for x in xs])
    for m, n, shift in itertools.product((1, 12.5, 300), (1, 40), (0.5, 30, 1000)):
        noncentral("noncentralF", lambda f, u, v, s: mixture(u * f / 2, u / 2, v / 2, s / 2), (m, n, shift),
                   [float("%.4g" % (s * (1 + shift / m))) for s in (1e-15, 0.02, 0.9, 4, 1e5)])
    for df, delta in itertools.product((1, 4.5, 60, 5000), (-8, -0.3, 1, 12, 30)):
        noncentral("noncentralT", noncentral_t, (df, delta), [-1e30, -25, -2, 0.01, 3, delta * 1.1, 45])
    corners = itertools.combinations_with_replacement((-25, -6, -1.2, 0.3, 5.5), 2)
    for (x, y), rho in itertools.product(corners, (-1, -0.9999, -0.8, -0.1, 0.4, 0.95, 0.999999, 1)):
        row("bivariateNormal", (x, y, rho), exact(bivariate, x, y, rho))


def counts():
    for n, p in itertools.product((5, 100, 3000, 10**6), (1e-9, 0.03, 0.5, 0.95)):
        discrete("binomial", lambda k, m, q: mp.binomial(m, k) * q**k * (1 - q)**(m - k), (n, p), 0, n, n * p,
                 math.sqrt(n * p * (1 - p)))
    for mean in 1e-8, 0.75, 10, 175, 680, 2e4, 1e6:
        discrete("poisson", lambda k, m: m**k * mp.exp(-m) / mp.factorial(k), (mean,), 0, math.inf, mean, math.sqrt(mean))
    for n, m, lot in ((2, 5, 10), (35, 122, 155), (100, 70, 1000), (444, 500, 1000), (5000, 30000, 10**5),
                      (300, 10**9, 2 * 10**9), (10**6, 10**6, 10**8), (99990, 50000, 10**5)):
        discrete("hypergeometric", lambda k, s, t, u: mp.binomial(t, k) * mp.binomial(u - t, s - k) / mp.binomial(u, s),
                 (n, m, lot), max(0, n + m - lot), min(n, m), n * m / lot, stats.hypergeom(lot, m, n).std())
    k, n, p = 229455211, 448188385, 0.5125863953003387
    row("binomialProbability", (k, n, p), mp.binomial(n, k) * mp.mpf(p)**k * (1 - mp.mpf(p))**(n - k))


def special_functions():
    xs = [-170.5, -20.3, -2.5, -1.000001, -1e-9, 1e-290, 0.3, 0.99999, 1.00001, 1.85, 2.000001, 14.2, 166.6]
    table("gammaFunction", mp.gamma, xs)
    table("logGamma", lambda x: mp.log(abs(mp.gamma(x))), xs + [-1e5 - 0.5, 1e4, 1e200])
    table("lowerGamma", lambda a, x: gamma_tails(x, a)[0] * mp.gamma(a), [1e-4, 0.5, 3, 40, 160, 900], [1e-30, 0.6, 2, 35, 400])
    shapes = [1e-100, 0.2, 1.5, 12, 450, 1e7]
    table("betaFunction", mp.beta, shapes, shapes)
    table("logBeta", lambda a, b: mp.log(mp.beta(a, b)), shapes, shapes)
    table("binomialCoefficient", mp.binomial, [40, 67, 990, 2 * 10**9], [0, 3, 33, 495])
    xs = [-5, -0.4, 1e-290, 1e-5, 0.49, 0.51, 2, 9, 26]
    table("erf", mp.erf, xs)
    table("erfc", mp.erfc, xs)
    table("inverseErf", mp.erfinv, [-0.999999999, -0.3, 1e-290, 1e-5, 0.6, 1 - 2**-53])
    for p in DEPTHS + [0.999, 1.5, 2 - 1e-12]:
        row("inverseErfc", (p,), invert(mp.erfc, mp.mpf(special.erfcinv(p)), mp.mpf(p)))


central_laws()
noncentral_laws()
counts()
special_functions()
