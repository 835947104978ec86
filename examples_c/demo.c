/* The paper's two experiments, in plain and in compensated arithmetic. `make demo` runs this. */
#include <compqd.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void check(compqd_status status)
{
    if (status != COMPQD_OK) {
        fprintf(stderr, "%s\n", compqd_last_error());
        exit(EXIT_FAILURE);
    }
}

/* Sets coefficient k to coefficient k - 1 times p / q, in twice the precision of a double. */
static void next_coefficient(double *c, double *c_lo, int k, double p, double q)
{
    check(compqd_series_mul(&c[k - 1], &c_lo[k - 1], 1, &p, NULL, 1, &c[k], &c_lo[k], 1));
    check(compqd_series_div(&c[k], &c_lo[k], 1, &q, NULL, 1, &c[k], &c_lo[k], 1));
}

static const compqd_options plain = {.method = COMPQD_PLAIN};

static void poles(void)
{
    enum { LEN = 24 };
    const double denominator[] = {24, -50, 35, -10, 1};
    double c[LEN] = {1}, c_lo[LEN] = {0};
    for (int k = 1; k < LEN; k++)
        next_coefficient(c, c_lo, k, 1, k);
    check(compqd_series_div(c, c_lo, LEN, denominator, NULL, 5, c, c_lo, LEN));

    compqd_table *rough, *accurate;
    check(compqd_build(c, c_lo, LEN, &plain, &rough));
    check(compqd_build(c, c_lo, LEN, NULL, &accurate));

    const char *exact[] = {"1.999360213958358", "2.993916792495087", "4.019757154976143"};
    printf("\nPoles of exp(z)/((z-1)(z-2)(z-3)(z-4)), estimated by the qd table of %d coefficients\n", LEN);
    printf("%4s %20s %20s %20s\n", "pole", "plain", "compensated", "exact table (paper)");
    for (size_t m = 2; m <= 4; m++) {
        const size_t last = compqd_column_len(accurate, COMPQD_Q, m) - 1;
        double rough_q, accurate_q;
        check(compqd_get_q(rough, m, last, &rough_q));
        check(compqd_get_q(accurate, m, last, &accurate_q));
        printf("%4zu %20.15f %20.15f %20s\n", m, 1 / rough_q, 1 / accurate_q, exact[m - 2]);
    }
    compqd_free(rough);
    compqd_free(accurate);
}

static void laguerre_roots(void)
{
    enum { DEGREE = 35 };
    double a[DEGREE + 1] = {1}, a_lo[DEGREE + 1] = {0};
    for (int k = 1; k <= DEGREE; k++)
        next_coefficient(a, a_lo, k, k - 1 - DEGREE, k * k);

    double rough[DEGREE], accurate[DEGREE];
    check(compproqd_scheme(a, a_lo, DEGREE + 1, &plain, rough, NULL, NULL));
    check(compproqd_scheme(a, a_lo, DEGREE + 1, NULL, accurate, NULL, NULL));

    printf("\nRoots of the Laguerre polynomial of degree %d, by the progressive scheme\n", DEGREE);
    printf("%4s %20s %20s %20s\n", "root", "plain", "compensated", "relative difference");
    for (int i = 0; i < DEGREE; i++)
        printf("%4d %#20.16g %#20.16g %20.0e\n", i + 1, rough[i], accurate[i], fabs(rough[i] / accurate[i] - 1));
}

int main(void)
{
    printf("compqd %s, instruction set: %s\n", compqd_version(), compqd_isa());
    poles();
    laguerre_roots();
    return 0;
}
