/* The paper's two experiments: plain and compensated arithmetic beside the true values. `make demo` runs this. */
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

static void print_heading(const char *title)
{
    printf("\n%s\n%19s %20s %7s %20s %7s\n", title, "", "", "digits", "", "digits");
    printf("%19s %20s %7s %20s %7s\n", "true value", "plain qd", "right", "compensated qd", "right");
}

static int digits_right(double value, double truth)
{
    return (int)fmin(16, fmax(0, round(-log10(fabs(value - truth) / truth))));
}

static void print_row(double truth, double rough, double accurate)
{
    printf("%#19.16g %#20.16g %7d %#20.16g %7d\n", truth, rough, digits_right(rough, truth), accurate,
           digits_right(accurate, truth));
}

static const compqd_options plain = {.method = COMPQD_PLAIN};

static void laguerre_roots(void)
{
    enum { DEGREE = 35, STRIDE = 6 };
    double a[DEGREE + 1] = {1}, a_lo[DEGREE + 1] = {0};
    for (int k = 1; k <= DEGREE; k++)
        next_coefficient(a, a_lo, k, k - 1 - DEGREE, k * k);

    double rough[DEGREE], accurate[DEGREE];
    check(compproqd_scheme(a, a_lo, DEGREE + 1, &plain, rough, NULL, NULL));
    check(compproqd_scheme(a, a_lo, DEGREE + 1, NULL, accurate, NULL, NULL));

    /* By bisection in 80-digit arithmetic. */
    const double truth[] = {123.17325317537592765, 69.135413883648159662, 39.763434104800269334,
                            20.497671107146630511, 8.1917017588376206933, 1.5757259475774519583};
    print_heading("Every sixth root of the Laguerre polynomial of degree 35");
    for (int i = 0; i < DEGREE; i += STRIDE)
        print_row(truth[i / STRIDE], rough[i], accurate[i]);
}

static void poles(void)
{
    enum { LEN = 48 };
    const double denominator[] = {24, -50, 35, -10, 1};
    double c[LEN] = {1}, c_lo[LEN] = {0};
    for (int k = 1; k < LEN; k++)
        next_coefficient(c, c_lo, k, 1, k);
    check(compqd_series_div(c, c_lo, LEN, denominator, NULL, 5, c, c_lo, LEN));

    compqd_table *rough, *accurate;
    check(compqd_build(c, c_lo, LEN, &plain, &rough));
    check(compqd_build(c, c_lo, LEN, NULL, &accurate));

    /* Column m of the table tends to the reciprocal of pole m. */
    print_heading("The poles of exp(z) / ((z-1)(z-2)(z-3)(z-4)), from 48 terms of its series");
    for (size_t m = 1; m <= 4; m++) {
        const size_t last = compqd_column_len(accurate, COMPQD_Q, m) - 1;
        double rough_q, accurate_q;
        check(compqd_get_q(rough, m, last, &rough_q));
        check(compqd_get_q(accurate, m, last, &accurate_q));
        print_row((double)m, 1 / rough_q, 1 / accurate_q);
    }
    printf("A finite table only approaches the poles: exact arithmetic gets 14, 8, 6 and 5 digits.\n");
    compqd_free(rough);
    compqd_free(accurate);
}

int main(void)
{
    printf("compqd %s, instruction set: %s\n", compqd_version(), compqd_isa());
    printf("One algorithm, twice: plain qd rounds to doubles, and compensated qd keeps the\n"
           "rounding errors, those of the coefficients included.\n");
    laguerre_roots();
    poles();
    return 0;
}
