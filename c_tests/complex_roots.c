/* Roots of complex polynomials. */
#include "support/samples.h"

enum { DEGREE = 20 };

static compqd_complex z[DEGREE];
static double radius[DEGREE];
static size_t count;

static size_t discs_holding(double re, double im)
{
    size_t discs = 0;
    for (size_t i = 0; i < count; i++)
        discs += hypot(z[i].re - re, z[i].im - im) <= radius[i];
    return discs;
}

/* (z - i) (z - 1)^2. */
static void double_root(void)
{
    const compqd_complex a[] = {{0, -1}, {1, 2}, {-2, -1}, {1, 0}};
    OK(compproqd_roots_complex(a, NULL, 4, NULL, z, radius, &count));
    CHECK(count == 3 && discs_holding(0, 1) == 1 && discs_holding(1, 0) == 2);
    for (size_t i = 0; i < count; i++)
        CHECK(radius[i] <= 8 * U);

    FAILS(compproqd_roots_complex(a, NULL, 4, &(compqd_options){.tolerance = 1e-40}, z, radius, &count),
          COMPQD_INACCURATE, "radius[0] is");
    FAILS(compproqd_roots_complex(a, NULL, 4, &(compqd_options){.max_sweeps = 1}, z, radius, &count),
          COMPQD_NO_CONVERGENCE, "no convergence after 1 sweep");
    CHECK(count == 3 && discs_holding(0, 1) >= 1 && discs_holding(1, 0) >= 1);
}

/* By Rouche's theorem, one root lies within 1e-3 of each root of z^20 + 0.6 - 0.47i. */
static void near_a_circle(void)
{
    compqd_complex a[DEGREE + 1] = {[0] = {0.6, -0.47}, [DEGREE] = {1, 0}};
    uint64_t state = 19;
    for (size_t k = 1; k < DEGREE; k++) {
        a[k].re = 1e-4 * uniform(&state);
        a[k].im = 1e-4 * uniform(&state);
    }
    OK(compproqd_roots_complex(a, NULL, COUNT(a), NULL, z, radius, &count));
    CHECK(count == DEGREE);
    const double modulus = pow(hypot(0.6, 0.47), 1.0 / DEGREE);
    for (size_t k = 0; k < DEGREE; k++) {
        const double angle = (atan2(0.47, -0.6) + 2 * M_PI * (double)k) / DEGREE;
        size_t near = 0;
        for (size_t i = 0; i < count; i++)
            near += hypot(z[i].re - modulus * cos(angle), z[i].im - modulus * sin(angle)) < 1e-3;
        CHECK(near == 1 && radius[k] <= 8 * U);
    }
}

static void real_input_gives_the_real_result(void)
{
    compqd_complex a[FACTORIALS], real_z[FACTORIALS - 1];
    double real_radius[FACTORIALS - 1];
    for (size_t k = 0; k < FACTORIALS; k++)
        a[k] = (compqd_complex){factorials[k], k % 2 ? -0.0 : 0.0};
    OK(compproqd_roots(factorials, NULL, FACTORIALS, NULL, real_z, real_radius, &count));
    OK(compproqd_roots_complex(a, NULL, FACTORIALS, NULL, z, radius, &count));
    CHECK(memcmp(z, real_z, sizeof real_z) == 0 && memcmp(radius, real_radius, sizeof real_radius) == 0);
}

int main(void)
{
    double_root();
    near_a_circle();
    real_input_gives_the_real_result();
    return 0;
}
