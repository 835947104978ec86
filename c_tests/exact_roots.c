/* Exact polynomials get COMPQD_OK and the last bit, however multiple or ill-conditioned their roots. */
#include "support/samples.h"

enum { MAX_DEGREE = 120 };

static double a[MAX_DEGREE + 1], a_lo[MAX_DEGREE + 1], radius[MAX_DEGREE];
static compqd_complex z[MAX_DEGREE];

static void solve(size_t degree)
{
    size_t count;
    OK(compproqd_roots(a, a_lo, degree + 1, NULL, z, radius, &count));
    CHECK(count == degree);
    for (size_t i = 0; i < count; i++)
        CHECK(radius[i] <= 8 * U * hypot(z[i].re, z[i].im));
}

/* (q x - p)^k. */
static void rational(double p, double q, size_t k)
{
    binomial_power(-p, q, k, a, a_lo);
    solve(k);
    for (size_t i = 0; i < k; i++)
        EQUAL_PARTS(z[i], p / q, 0);
}

/* (x^2 - square)^k, whose roots are `root` and its negative. */
static void quadratic(double square, size_t k, compqd_complex root)
{
    double c[MAX_DEGREE], c_lo[MAX_DEGREE];
    binomial_power(-square, 1, k, c, c_lo);
    for (size_t j = 0; j <= 2 * k; j++) {
        a[j] = j % 2 ? 0 : c[j / 2];
        a_lo[j] = 0;
    }
    solve(2 * k);
    size_t positive = 0;
    for (size_t i = 0; i < 2 * k; i++) {
        const double sign = z[i].re + z[i].im > 0 ? 1 : -1;
        CHECK(hypot(z[i].re - sign * root.re, z[i].im - sign * root.im) <= U * U);
        positive += sign > 0;
    }
    CHECK(positive == k);
}

/* The roots of T_n are cosines. */
static void cosines(size_t n)
{
    chebyshev(a, a_lo, n);
    solve(n);
    int seen[MAX_DEGREE] = {0};
    for (size_t i = 0; i < n; i++) {
        const size_t k = (size_t)(asin(z[i].re) / M_PI * (double)n + (double)n / 2);
        CHECK(k < n && !seen[k]++ && z[i].im == 0);
        NEAR(z[i].re, sin(((double)k + 0.5 - (double)n / 2) * M_PI / (double)n), 8 * U);
    }
}

int main(void)
{
    rational(1, 1, 4);
    rational(-1, 1, 10);
    rational(1, 2, 20);
    rational(1, 3, 12);
    quadratic(-1, 5, (compqd_complex){0, 1});
    quadratic(2, 7, (compqd_complex){sqrt(2), 0});
    /* These run the same code for longer, which tells valgrind nothing new. */
    if (!getenv("UNDER_VALGRIND")) {
        cosines(80);
        cosines(120);
    }
    return 0;
}
