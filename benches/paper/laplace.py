"""The figure and the table of laplace.md: errors of inverse Laplace transforms, beside de Hoog's settings."""

import cmath
import math
import random
from collections.abc import Callable, Sequence
from ctypes import Structure, byref, c_double, c_size_t, c_void_p
from statistics import median
from typing import NamedTuple

from flint import acb, arb, ctx

from .library import Library, Method, complex_list
from .page import Page, require, scientific
from .plots import STYLES, draw_errors, error_panels

INACCURATE = 6
DECADE = [1 + 9 * k / 100 for k in range(101)]

# De Hoog's method as it is commonly set: 2M + 1 samples, T twice the last time, and aliasing of 1e-9.
M, T = 20, 20.0
GAMMA = -math.log(1e-9) / (2 * T)


class Known(NamedTuple):
    transform: Callable[[acb], acb]
    f: Callable[[arb], arb]

    def misses(self, times: Sequence[float], values: Sequence[float]) -> list[float]:
        return [abs(float(self.f(arb(t)) - value)) for t, value in zip(times, values, strict=True)]

    def size(self) -> float:
        return max(abs(float(self.f(arb(t)))) for t in DECADE)


def front(d: float) -> Known:
    """Ogata and Banks's solution at distance 5, for unit velocity and dispersion d."""

    def f(t: arb) -> arb:
        width = 2 * (d * t).sqrt()
        return (((5 - t) / width).erfc() + (5 / arb(d)).exp() * ((5 + t) / width).erfc()) / 2

    return Known(lambda s: (-10 * s / (1 + (1 + 4 * d * s).sqrt())).exp() / s, f)


THEIS = Known(lambda s: 2 * (2 * s.sqrt()).bessel_k(0) / s, lambda t: (1 / t).expint(1))
WAVE = Known(lambda s: 25 / ((5 * s + 1) ** 2 + 25), lambda t: (-t / 5).exp() * t.sin())
STEP = Known(lambda s: (-5 * s).exp() / s, lambda t: arb(int(t > 5)))
SMOOTH = [
    Known(lambda s: (s * s + 1).rsqrt(), lambda t: t.bessel_j(0)),
    Known(lambda s: (-1 / s).exp() / s.sqrt(), lambda t: (2 * t.sqrt()).cos() / (arb.pi() * t).sqrt()),
    Known(lambda s: 1 / (s + 0.5), lambda t: (-t / 2).exp()),
    WAVE,
    Known(lambda s: 1 / s, lambda t: arb(1)),
    Known(lambda s: 1 / s**2, lambda t: t),
    Known(lambda s: 1 / (s + 1) ** 2, lambda t: t * (-t).exp()),
    Known(lambda s: 1 / (s * s + 1), lambda t: t.sin()),
    Known(lambda s: s.rsqrt(), lambda t: (arb.pi() * t).rsqrt()),
    Known(lambda s: s.log() / s, lambda t: -arb.const_euler() - t.log()),
    Known(lambda s: (s * s - 1) / (s * s + 1) ** 2, lambda t: t * t.cos()),
    Known(
        lambda s: (s + 0.5).sqrt() - (s + 0.25).sqrt(),
        lambda t: ((-t / 4).exp() - (-t / 2).exp()) / (4 * arb.pi() * t**3).sqrt(),
    ),
    Known(lambda s: (-4 * s.sqrt()).exp(), lambda t: 2 * (-4 / t).exp() / (arb.pi() * t**3).sqrt()),
    Known(lambda s: (1 / s).atan(), lambda t: t.sin() / t),
    THEIS,
    front(1),
    front(0.125),
]


class Options(Structure):
    _fields_ = [
        *((name, c_double) for name in ("abscissa", "frequency", "accuracy", "tolerance")),
        ("samples", c_size_t),
        ("reserved", c_size_t * 8),
    ]


class Inverse(NamedTuple):
    points: int
    misses: list[float]
    estimates: list[float]


def invert(library: Library, known: Known, times: Sequence[float], accuracy: float, samples: int) -> Inverse:
    """From doubles; from pairs if `accuracy` is finer; and with that much noise if it is coarser."""
    c, plan, per_time = library.c, c_void_p(), c_double * len(times)
    c.compqd_laplace_len.restype = c_size_t
    options, noise = Options(accuracy=accuracy, samples=samples), random.Random(1)
    library.check(c.compqd_laplace_plan(per_time(*times), c_size_t(len(times)), byref(options), byref(plan)))
    try:
        count = c.compqd_laplace_len(plan)
        hi, lo = (c_double * (2 * count))(), (c_double * (2 * count))()
        library.check(c.compqd_laplace_points(plan, hi, c_size_t(count)))
        for k, s in enumerate(complex_list(hi[:])):
            sample = known.transform(acb(s.real, s.imag))
            for at, exact in enumerate((sample.real, sample.imag), 2 * k):
                hi[at] = float(exact) * (1 + accuracy * noise.uniform(-1, 1))
                lo[at] = float(exact - hi[at]) if 0 < accuracy < 1e-17 else 0
        values, estimates = per_time(), per_time()
        status = c.compqd_laplace_invert(plan, hi, lo, c_size_t(1), values, estimates, None)
        library.check(0 if status == INACCURATE else status)
    finally:
        c.compqd_laplace_free(plan)
    misses = known.misses(times, values[:])
    covered = all(miss <= 10 * estimate for miss, estimate in zip(misses, estimates[:], strict=True))
    require(covered, "an error exceeds 10 times its estimate")
    return Inverse(count, misses, estimates[:])


def de_hoog(known: Known) -> list[float]:
    """The errors of the 1982 algorithm, in doubles."""
    c = [complex(known.transform(acb(GAMMA, k * math.pi / T))) for k in range(2 * M + 1)]
    c[0] /= 2
    q, e, d = [c[k + 1] / c[k] for k in range(2 * M)], [0j] * (2 * M), [c[0]]
    while q:
        e = [q[k + 1] - q[k] + e[k + 1] for k in range(len(q) - 1)]
        d += [-q[0], -e[0]]
        q = [q[k + 1] * e[k + 1] / e[k] for k in range(len(e) - 1)]

    def value(t: float) -> float:
        z = cmath.exp(1j * math.pi * t / T)
        h = (1 + (d[-2] - d[-1]) * z) / 2
        tail = -h * (1 - cmath.sqrt(1 + d[-1] * z / h**2))
        for term in reversed(d[1:-1]):
            tail = term * z / (1 + tail)
        return math.exp(GAMMA * t) / T * (d[0] / (1 + tail)).real

    return known.misses(DECADE, [value(t) for t in DECADE])


def median_and_worst(errors: Sequence[Sequence[float]]) -> list[str]:
    relative = [max(each) / known.size() for each, known in zip(errors, SMOOTH, strict=True)]
    return [scientific(median(relative)), scientific(max(relative))]


def tabulate(library: Library, page: Page) -> None:
    rows = [["De Hoog's method, usual settings", 2 * M + 1, *median_and_worst([*map(de_hoog, SMOOTH)]), ""]]
    for name, times, accuracy, samples in (
        ("Doubles", DECADE, 0, 0),
        ("Doubles, t = 10 alone", [10.0], 0, 0),
        ("Doubles, `samples` 81", DECADE, 0, 81),
        ("Pairs, `accuracy` 1e-32", DECADE, 1e-32, 0),
        ("Noisy, `accuracy` 1e-12", DECADE, 1e-12, 0),
        ("Noisy, `accuracy` 1e-7", DECADE, 1e-7, 0),
    ):
        found = [invert(library, known, times, accuracy, samples) for known in SMOOTH]
        estimate = median_and_worst([each.estimates for each in found])[0]
        rows.append([name, found[0].points, *median_and_worst([each.misses for each in found]), estimate])
    manual = Page(page.path.with_name("laplace.md"))
    manual.table("laplace", ["Samples", "Points", "Median error", "Worst error", "Median estimate"], rows)


def draw(library: Library, page: Page) -> None:
    cases = {"Theis well function": THEIS, "exp(-t/5) sin t": WAVE, "Step at t = 5": STEP}
    figure, panels = error_panels(list(cases), "t", "Absolute error")
    ours = STYLES[Method.COMPENSATED]
    for axes, known in zip(panels, cases.values(), strict=True):
        found = invert(library, known, DECADE, 0, 0)
        draw_errors(axes, DECADE, de_hoog(known), STYLES[Method.PLAIN], "de Hoog, usual settings")
        draw_errors(axes, DECADE, found.misses, ours, "compqd")
        axes.plot(DECADE, found.estimates, color=ours.colour, linewidth=1, label="compqd's estimate")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=4)
    page.figure("laplace", figure)


def run(library: Library, page: Page) -> None:
    with ctx.workprec(200):
        tabulate(library, page)
        draw(library, page)
