// The cubic and quartic formulas in ordinary doubles.

#include <gsl/gsl_poly.h>

#include <cmath>

#include "peers/solvers.hpp"

namespace {

// The roots of y^2 + b y + c, plus `shift`, without the school formula's cancellation.
void quadratic(double b, double c, double shift, std::complex<double> *roots) {
    const double discriminant = b * b - 4 * c, root = std::sqrt(std::abs(discriminant));
    if (discriminant < 0) {
        roots[0] = {shift - b / 2, root / 2};
        roots[1] = std::conj(roots[0]);
    } else {
        const double larger = -(b + std::copysign(root, b)) / 2;
        roots[0] = shift + larger;
        roots[1] = shift + c / larger;
    }
}

// With x = y + shift, the quartic x^4 + b x^3 + c x^2 + d x + e is y^4 + p y^2 + q y + r. That factors as
// (y^2 + s y + t)(y^2 - s y + v), where s^2 is the largest root of the resolvent cubic.
void ferrari(double b, double c, double d, double e, std::complex<double> *roots) {
    const double shift = -b / 4;
    const double p = c - 6 * shift * shift, q = d + shift * (2 * c - 8 * shift * shift),
                 r = e + shift * (d + shift * (c - 3 * shift * shift));
    double ascending[3];
    const int real = gsl_poly_solve_cubic(2 * p, p * p - 4 * r, -q * q, &ascending[0], &ascending[1], &ascending[2]);
    const double square = std::abs(ascending[real - 1]), s = std::sqrt(square), skew = q / s;
    quadratic(s, (p + square - skew) / 2, shift, roots);
    quadratic(-s, (p + square + skew) / 2, shift, roots + 2);
}

}  // namespace

void closed_form(const Coefficients &a, Roots &roots) {
    const double scale = 1 / a.back();
    if (roots.size() == 4) return ferrari(a[3] * scale, a[2] * scale, a[1] * scale, a[0] * scale, roots.data());
    gsl_complex z[3];
    gsl_poly_complex_solve_cubic(a[2] * scale, a[1] * scale, a[0] * scale, &z[0], &z[1], &z[2]);
    for (size_t k = 0; k < 3; k++) roots[k] = {GSL_REAL(z[k]), GSL_IMAG(z[k])};
}
