"""The zeros of the Laguerre polynomial of degree 35, by the progressive scheme."""

from fractions import Fraction
from math import comb, factorial

from .exact import as_doubles, as_pairs, real_roots, relative_errors
from .library import Library, Method
from .page import Page, scientific
from .plots import GREEN_CROSS, PURPLE_TRIANGLE, STYLES, draw_errors, error_panels

DEGREE = 35


def run(library: Library, page: Page) -> None:
    a = [Fraction((-1) ** k * comb(DEGREE, k), factorial(k)) for k in range(DEGREE + 1)]
    zeros = real_roots(a)
    inputs = {"doubles": as_doubles(a), "pairs": as_pairs(a)}
    figure, (axes,) = error_panels([f"Laguerre polynomial of degree {DEGREE}"], "Zero", "Relative error")

    rows: list[list[object]] = []
    for name, method, source, tolerance, style in (
        ("proqd", Method.PLAIN, "doubles", 1e-16, STYLES[Method.PLAIN]),
        ("Compproqd", Method.COMPENSATED, "pairs", 1e-7, PURPLE_TRIANGLE),
        ("Compproqd", Method.COMPENSATED, "pairs", 1e-16, STYLES[Method.COMPENSATED]),
        ("Compproqd", Method.COMPENSATED, "doubles", 1e-16, GREEN_CROSS),
    ):
        q, sweeps = library.scheme(inputs[source], method, tolerance)
        errors = relative_errors(sorted(q), zeros)
        limit = f"{tolerance:.0e}".replace("e-0", "e-")
        draw_errors(axes, [float(zero) for zero in zeros], errors, style, f"{name}, {source}, TOL = {limit}")
        rows.append([name, source, limit, sweeps, scientific(max(errors))])
    largest = max(relative_errors(library.roots(inputs["pairs"]), zeros))
    rows.append(["`compproqd_roots`", "pairs", "", "", scientific(largest)])

    figure.legend(loc="outside lower center", ncols=3)
    page.figure("laguerre", figure)
    page.table("laguerre", ["Method", "Coefficients", "TOL", "Sweeps", "Largest error"], rows)
